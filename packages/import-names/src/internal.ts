// Shared by pymeta's own packages, which pin this one exactly. Not covered by the API promise.

export { claimedName } from "./conflicts.js";
export { isIdentifier, isKeyword } from "./identifier.js";
