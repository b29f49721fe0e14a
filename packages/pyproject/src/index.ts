export type { Project, ProjectPerson } from "@pymeta/dynamic-merge";
export type { BuildSystem } from "./build-system.js";
export { type CompareProjectToMetadataOptions, compareProjectToMetadata } from "./compare.js";
export {
  type ProjectToCoreMetadataOptions,
  projectToCoreMetadata,
  pyprojectToCoreMetadata,
} from "./convert.js";
export type { ProjectFiles } from "./files.js";
export { locate } from "./locate.js";
export { type ParsePyprojectOptions, type Pyproject, parsePyproject } from "./parse.js";
