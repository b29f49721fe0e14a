export { matchLicenseFiles } from "./match.js";
export { type Glob, parseGlob } from "./parse.js";
