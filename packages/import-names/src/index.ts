export { findImportConflicts, type ImportConflict, type ProjectImportNames } from "./conflicts.js";
export { guessImportName, type InferredImportNames, inferImportNames } from "./infer.js";
export { type ImportName, parseImportName } from "./parse.js";
export { type ImportNames, type ParsedImportNames, validateImportNames } from "./validate.js";
