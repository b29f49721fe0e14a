import type { ProjectKey } from "./project.js";

/** A TOML type of a value in `[project]`. */
export type Shape =
  | "string"
  | "string or table"
  | "array of strings"
  | "array of people"
  | "table of strings"
  | "table of arrays"
  | "table of tables";

/** What the spec says of one key of `[project]`. */
export interface ProjectKeyRule {
  /** The headers of the core metadata fields that the key fills. Entry points fill none. */
  readonly fields: readonly string[];
  /** The TOML type of its value. */
  readonly shape: Shape;
  /** Whether the key may be static and dynamic at once, so that a build adds entries (PEP 808). */
  readonly extensible: boolean;
}

/** Every key of `[project]` but `dynamic`. Test a user's text with `isProjectKey` first. */
export const PROJECT_KEYS: Readonly<Record<ProjectKey, ProjectKeyRule>> = {
  name: { fields: ["Name"], shape: "string", extensible: false },
  version: { fields: ["Version"], shape: "string", extensible: false },
  description: { fields: ["Summary"], shape: "string", extensible: false },
  readme: {
    fields: ["Description", "Description-Content-Type"],
    shape: "string or table",
    extensible: false,
  },
  "requires-python": { fields: ["Requires-Python"], shape: "string", extensible: false },
  license: {
    fields: ["License-Expression", "License"],
    shape: "string or table",
    extensible: false,
  },
  "license-files": { fields: ["License-File"], shape: "array of strings", extensible: true },
  authors: { fields: ["Author", "Author-email"], shape: "array of people", extensible: true },
  maintainers: {
    fields: ["Maintainer", "Maintainer-email"],
    shape: "array of people",
    extensible: true,
  },
  keywords: { fields: ["Keywords"], shape: "array of strings", extensible: true },
  classifiers: { fields: ["Classifier"], shape: "array of strings", extensible: true },
  urls: { fields: ["Project-URL"], shape: "table of strings", extensible: true },
  scripts: { fields: [], shape: "table of strings", extensible: true },
  "gui-scripts": { fields: [], shape: "table of strings", extensible: true },
  "entry-points": { fields: [], shape: "table of tables", extensible: true },
  dependencies: { fields: ["Requires-Dist"], shape: "array of strings", extensible: true },
  "optional-dependencies": {
    fields: ["Requires-Dist", "Provides-Extra"],
    shape: "table of arrays",
    extensible: true,
  },
  "import-names": { fields: ["Import-Name"], shape: "array of strings", extensible: true },
  "import-namespaces": {
    fields: ["Import-Namespace"],
    shape: "array of strings",
    extensible: true,
  },
};

/** Whether this is a key of `[project]` other than `dynamic`. */
export function isProjectKey(key: string): key is ProjectKey {
  return Object.hasOwn(PROJECT_KEYS, key);
}

/** The keys that fill the field with this header, as the spec spells it. */
export function keysOfField(header: string): ProjectKey[] {
  const keys = Object.keys(PROJECT_KEYS) as ProjectKey[];
  return keys.filter((key) => PROJECT_KEYS[key].fields.includes(header));
}
