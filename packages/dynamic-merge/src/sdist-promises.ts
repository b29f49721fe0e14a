import { type CoreMetadata, FIELDS } from "@pymeta/core-metadata-parse";
import { normalizeName } from "@pymeta/name-normalization";
import { type FieldStatus, statusesOf } from "./field-status.js";
import { toFragment } from "./from-metadata.js";
import { PROJECT_KEYS } from "./keys.js";
import type { Project, ProjectFragment, ProjectKey } from "./project.js";
import { hasShape } from "./shape.js";

/** What an sdist promises, by the keys of `[project]`. */
export class SdistPromises {
  private readonly statusOf: (header: string) => FieldStatus;
  private readonly metadata: CoreMetadata;
  private readonly fragment: ProjectFragment;

  constructor(
    private readonly sdist: CoreMetadata,
    project: Project,
  ) {
    this.statusOf = statusesOf(sdist);
    this.metadata = { ...sdist };
    for (const { header, key } of FIELDS) {
      if (this.statusOf(header) === "dynamic") delete this.metadata[key];
    }
    // The names of extras are needed to tell their promised requirements from the others.
    if (this.metadata.requiresDist) this.metadata.providesExtra = sdist.providesExtra;
    // A readme has to have a content type, and the sdist's is as good as any other.
    if (this.metadata.description)
      this.metadata.descriptionContentType = sdist.descriptionContentType;
    const wellTyped = Object.entries(PROJECT_KEYS).flatMap(([key, { shape }]) => {
      const value = project[key as ProjectKey];
      return hasShape(value, shape) ? [[key, value]] : [];
    });
    this.fragment = toFragment(this.metadata, Object.fromEntries(wellTyped));
  }

  /** `"static"` if the sdist settles the key, and `"partial"` if it has all that does not vary. */
  status(key: ProjectKey): FieldStatus {
    const statuses = PROJECT_KEYS[key].fields.map(this.statusOf);
    if (statuses.length === 0) return "dynamic";
    if (statuses.every((status) => status === "static")) return "static";
    if (key === "readme") return this.metadata.description ? "static" : "dynamic";
    if (key === "license") return this.fragment.license ? "static" : "dynamic";
    return statuses.includes("dynamic") ? "dynamic" : "partial";
  }

  /** What every wheel has to have for the key. */
  value(key: ProjectKey): unknown {
    return PROJECT_KEYS[key].extensible || this.status(key) === "static"
      ? this.fragment[key]
      : undefined;
  }

  /** A provided value without what would change a static field, where the key fills two fields. */
  restrict(key: ProjectKey, value: unknown): unknown {
    const { fields, shape } = PROJECT_KEYS[key];
    const [first, second] = fields.map((header) => this.statusOf(header) === "static");
    if (!(first || second) || !hasShape(value, shape)) return value;
    const provided = { [key]: value } as Project;
    if (key === "authors" || key === "maintainers") {
      return provided[key]?.filter(({ email }) => !(email ? second : first));
    }
    if (key === "optional-dependencies") {
      const named = new Set(this.sdist.providesExtra?.map(normalizeName));
      const extras = Object.entries(provided[key] ?? {})
        .filter(([name]) => !second || named.has(normalizeName(name)))
        .map(([name, requirements]) => [name, first ? [] : requirements]);
      return Object.fromEntries(extras);
    }
    const type = this.metadata.descriptionContentType;
    if (key !== "readme" || !type) return value;
    const { readme } = provided;
    return { ...(typeof readme === "string" ? { file: readme } : readme), "content-type": type };
  }
}
