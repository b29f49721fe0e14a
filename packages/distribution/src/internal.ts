// Shared by pymeta's own packages, which pin this one exactly. Not covered by the API promise.

export { expandTags } from "./filename/wheel.js";
export { mapAhead } from "./node/ahead.js";
export { isDistributionName } from "./node/open.js";
export { type Found, type WalkOptions, walk } from "./node/walk.js";
