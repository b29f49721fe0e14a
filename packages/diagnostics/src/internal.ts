// Shared by pymeta's own packages, which pin this one exactly. Not covered by the API promise.
export { closest } from "./closest.js";
export { type DecodedText, decodeText, reportEncoding } from "./decode.js";
export { detach } from "./detach.js";
export {
  DEFAULT_MAX_BYTES,
  DEFAULT_MAX_DEPTH,
  isWorthAHint,
  reportCrowding,
  reportSize,
} from "./limits.js";
export { findLine, placeDiagnostics } from "./place.js";
export { escapeControls, quote } from "./quote.js";
export { type Details, PlainReport, Report, type RuleTable, STRICT } from "./report.js";
export { isTable } from "./table.js";
