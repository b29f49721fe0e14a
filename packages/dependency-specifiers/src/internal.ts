// Shared by pymeta's own packages, which pin this one exactly. Not covered by the API promise.
export { readRequirement } from "./parse-requirement.js";
export type { NamedExtra } from "./scanner.js";
