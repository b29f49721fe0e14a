export { compareSdistToWheel } from "./compare.js";
export { type FieldStatus, fieldStatus } from "./field-status.js";
export { type KeyStatus, keyStatus } from "./key-status.js";
export { mergeDynamic } from "./merge.js";
export { type PatternSettings, patternProvider } from "./pattern-provider.js";
export { type PinSettings, pinProvider } from "./pin-provider.js";
export type { Project, ProjectFragment, ProjectKey, ProjectPerson } from "./project.js";
export type { Provider } from "./provider.js";
export { type ResolveDynamicOptions, type ResolvedProject, resolveDynamic } from "./resolve.js";
