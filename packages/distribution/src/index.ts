export type { DistributionSource, RangeSource } from "./archive/source.js";
export {
  parseSdistFilename,
  type SdistFilename,
  type SdistFilenameOptions,
} from "./filename/sdist.js";
export {
  parseWheelFilename,
  type WheelFilename,
  type WheelFilenameOptions,
} from "./filename/wheel.js";
export type {
  Distribution,
  DistributionImports,
  DistributionKind,
  LicenseFile,
  WheelFile,
} from "./model.js";
export type { DistributionOptions, IndexRules, ReadDistributionOptions } from "./options.js";
export { readDistribution } from "./read.js";
