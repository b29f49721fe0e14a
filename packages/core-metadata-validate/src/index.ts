export { type ValidateCoreMetadataOptions, validateCoreMetadata } from "./validate.js";
