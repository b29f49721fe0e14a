export { type FindOptions, findLicenseFiles } from "./find.js";
