export { normalizeUrlLabel } from "./normalize.js";
export { type LabelledUrl, type WellKnownLabel, wellKnownUrls } from "./well-known.js";
