export { type FoundDistribution, findDistributions } from "./node/find.js";
export { openDistribution } from "./node/open.js";
