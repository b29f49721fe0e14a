export { compareVersions } from "./compare.js";
export { type FilterOptions, filterVersions, satisfies } from "./match.js";
export { parseSpecifierSet, parseVersion } from "./parse.js";
export {
  formatSpecifierSet,
  type Operator,
  type Specifier,
  type SpecifierSet,
} from "./specifier.js";
export { formatVersion, isPrerelease, type Version, type VersionNumber } from "./version.js";
