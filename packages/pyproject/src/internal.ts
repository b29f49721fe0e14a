// Shared by pymeta's own packages, which pin this one exactly. Not covered by the API promise.

export { compareProjectToSdist } from "./compare-sdist.js";
export { listEntryPoints } from "./entry-points.js";
export { placeInPyproject } from "./origins.js";
export { findNode, indexToml, type TomlNode } from "./toml-index.js";
