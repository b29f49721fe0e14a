export type { DistributionSource, RangeSource } from "./archive/source.js";
export {
  type ParseSdistFilenameOptions,
  parseSdistFilename,
  type SdistFilename,
} from "./filename/sdist.js";
export {
  type ParseWheelFilenameOptions,
  parseWheelFilename,
  type WheelFilename,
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
