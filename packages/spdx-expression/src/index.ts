export { isAllowed } from "./allowed.js";
export { SPDX_LIST_VERSION } from "./list.generated.js";
export { type ParseLicenseExpressionOptions, parseLicenseExpression } from "./parse.js";
export { type LegacyLicense, type LicenseSuggestion, suggestLicenseExpression } from "./suggest.js";
export {
  type CompoundLicense,
  type LicenseExpression,
  type LicenseNode,
  listLicenses,
  type SimpleLicense,
} from "./tree.js";
