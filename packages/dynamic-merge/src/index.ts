export { type KeyStatus, keyStatus } from "./key-status.js";
export type { Project, ProjectFragment, ProjectKey, ProjectPerson } from "./project.js";
