export { normalizeUrlLabel } from "./normalize.js";
export {
  type LabelledUrl,
  type ProjectUrl,
  type WellKnownLabel,
  wellKnownUrls,
} from "./well-known.js";
