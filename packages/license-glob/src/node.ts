export { type FindLicenseFilesOptions, findLicenseFiles } from "./find.js";
