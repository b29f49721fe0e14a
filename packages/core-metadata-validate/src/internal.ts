// Shared with pymeta's own packages, which pin this one exactly. Not covered by the API promise.
export { validateKeepingBlanks } from "./validate.js";
