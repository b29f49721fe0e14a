export { formatEntryPoints } from "./format.js";
export type { EntryPoint, ObjectReference, ParsedEntryPoint } from "./model.js";
export { type ParseEntryPointsOptions, parseEntryPoints } from "./parse.js";
export { type EntryPointOptions, validateEntryPoints } from "./validate.js";
