export type { Glob, GlobSegment, GlobToken } from "./glob.js";
export { matchLicenseFiles } from "./match.js";
export { parseGlob } from "./parse.js";
