export type { DependencyGroupInclude, DependencyGroups } from "./model.js";
export { type ResolveDependencyGroupOptions, resolveDependencyGroup } from "./resolve.js";
export { type DependencyGroupOptions, validateDependencyGroups } from "./validate.js";
