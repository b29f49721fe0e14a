export { type MarkerEnvironment, type MarkerTarget, markerEnvironment } from "./environment.js";
export { evaluateMarker, selectRequirements } from "./evaluate.js";
export type { MarkerField } from "./fields.js";
export { formatMarker, formatRequirement } from "./format.js";
export type {
  Marker,
  MarkerChain,
  MarkerComparison,
  MarkerOperand,
  MarkerOperator,
} from "./marker.js";
export { type ParseMarkerOptions, parseMarker } from "./parse-marker.js";
export { parseRequirement } from "./parse-requirement.js";
export type { Requirement } from "./requirement.js";
export type { ParseRequirementOptions } from "./scanner.js";
