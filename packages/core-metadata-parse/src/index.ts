export { FIELDS, type Field } from "./fields.js";
export { formatCoreMetadata } from "./format.js";
export { locate } from "./locate.js";
export type { CoreMetadata, ProjectUrl, UnparsedField } from "./model.js";
export { type ParseCoreMetadataOptions, parseCoreMetadata } from "./parse.js";
export { type Person, parsePeople } from "./people.js";
