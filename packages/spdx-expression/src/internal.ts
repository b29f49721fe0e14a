// Shared by pymeta's own packages, which pin this one exactly. Not covered by the API promise.
export { isLicenseClassifier } from "./classifiers.js";
