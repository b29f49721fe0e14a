// Shared by pymeta's own packages, which pin this one exactly. Not covered by the API promise.
// It uses Node built-ins, so only a `/node` entry may import it.
export {
  findProjectScope,
  type ProjectFile,
  type ProjectScope,
  type ReadFault,
  type ReadOptions,
  readProjectFile,
} from "./boundary.js";
export { readLicenseFiles } from "./find.js";
