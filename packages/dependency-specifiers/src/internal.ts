// Shared by pymeta's own packages, which pin this one exactly. Not covered by the API promise.
export { checkRequirement, readRequirement } from "./parse-requirement.js";
export { arePlainClauses, matchPlainRequirement } from "./plain.js";
export type { NamedExtra } from "./scanner.js";
