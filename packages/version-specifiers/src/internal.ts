// Shared by pymeta's own packages, which pin this one exactly. Not covered by the API promise.
export { matchesClause } from "./match.js";
export { readVersion } from "./read-version.js";
export { readClause, readOperator } from "./specifier.js";
