export { compareVersions } from "./compare.js";
export { type FilterVersionsOptions, filterVersions, satisfies } from "./match.js";
export { parseSpecifierSet, parseVersion } from "./parse.js";
export {
  formatSpecifierSet,
  type Specifier,
  type SpecifierOperator,
  type SpecifierSet,
} from "./specifier.js";
export { formatVersion, isPrerelease, type Version, type VersionNumber } from "./version.js";
