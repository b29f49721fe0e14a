export { type LoadedProject, type LoadProjectOptions, loadProject } from "./load.js";
