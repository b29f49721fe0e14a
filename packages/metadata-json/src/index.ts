export { type FromMetadataJsonOptions, fromMetadataJson } from "./from-json.js";
export { locate } from "./locate.js";
export { type MetadataJson, type MetadataJsonDialect, toMetadataJson } from "./to-json.js";
