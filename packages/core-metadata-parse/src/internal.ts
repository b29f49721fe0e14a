// Shared with pymeta's own packages, which pin this one exactly. Not covered by the API promise.
export { findField } from "./fields.js";
export { isFreeText, normalizeLineEnds } from "./folding.js";
export { isAtLeast, METADATA_VERSIONS, rankMetadataVersion } from "./metadata-version.js";
export { formatPeople } from "./people.js";
export { type FieldValues, getHeaderValues, setHeaderValues } from "./values.js";
