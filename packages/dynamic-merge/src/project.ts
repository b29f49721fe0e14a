/** One entry of `authors` or `maintainers`. At least one of the two keys is present. */
export interface ProjectPerson {
  name?: string;
  email?: string;
}

/** The `[project]` table of a `pyproject.toml`, under its TOML keys. An absent key is absent. */
export interface Project {
  name?: string;
  version?: string;
  description?: string;
  readme?: string | { file?: string; text?: string; "content-type"?: string };
  "requires-python"?: string;
  license?: string | { file?: string; text?: string };
  "license-files"?: string[];
  authors?: ProjectPerson[];
  maintainers?: ProjectPerson[];
  keywords?: string[];
  classifiers?: string[];
  urls?: Record<string, string>;
  scripts?: Record<string, string>;
  "gui-scripts"?: Record<string, string>;
  "entry-points"?: Record<string, Record<string, string>>;
  dependencies?: string[];
  "optional-dependencies"?: Record<string, string[]>;
  "import-names"?: string[];
  "import-namespaces"?: string[];
  dynamic?: string[];
}

/** A key of `[project]` that holds metadata: any but `dynamic`. */
export type ProjectKey = Exclude<keyof Project, "dynamic">;

/** Values for some keys of `[project]`. `undefined` says that the right value is none. */
export type ProjectFragment = { [Key in ProjectKey]?: Project[Key] | undefined };
