import type { ProjectKey } from "./project.js";

/** What the spec says of one key of `[project]`. */
export interface ProjectKeyRule {
  /** The headers of the core metadata fields that the key fills. Entry points fill none. */
  readonly fields: readonly string[];
  /** Whether the key may be static and dynamic at once, so that a build adds entries (PEP 808). */
  readonly extensible: boolean;
}

/** Every key of `[project]` but `dynamic`. Test a user's text with `isProjectKey` first. */
export const PROJECT_KEYS: Readonly<Record<ProjectKey, ProjectKeyRule>> = {
  name: { fields: ["Name"], extensible: false },
  version: { fields: ["Version"], extensible: false },
  description: { fields: ["Summary"], extensible: false },
  readme: { fields: ["Description", "Description-Content-Type"], extensible: false },
  "requires-python": { fields: ["Requires-Python"], extensible: false },
  license: { fields: ["License-Expression", "License"], extensible: false },
  "license-files": { fields: ["License-File"], extensible: true },
  authors: { fields: ["Author", "Author-email"], extensible: true },
  maintainers: { fields: ["Maintainer", "Maintainer-email"], extensible: true },
  keywords: { fields: ["Keywords"], extensible: true },
  classifiers: { fields: ["Classifier"], extensible: true },
  urls: { fields: ["Project-URL"], extensible: true },
  scripts: { fields: [], extensible: true },
  "gui-scripts": { fields: [], extensible: true },
  "entry-points": { fields: [], extensible: true },
  dependencies: { fields: ["Requires-Dist"], extensible: true },
  "optional-dependencies": { fields: ["Requires-Dist", "Provides-Extra"], extensible: true },
  "import-names": { fields: ["Import-Name"], extensible: true },
  "import-namespaces": { fields: ["Import-Namespace"], extensible: true },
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
