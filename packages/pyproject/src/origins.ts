import { type CoreMetadata, FIELDS } from "@pymeta/core-metadata-parse";
import type { Diagnostic } from "@pymeta/diagnostics";
import type { Project } from "@pymeta/dynamic-merge";
import { keysOfField } from "@pymeta/dynamic-merge/internal";
import { listExtras } from "./extras.js";
import type { Pyproject } from "./parse.js";
import { type Path, restoreIndexes, valueAt } from "./place.js";

const KEY_OF_FIELD: ReadonlyMap<unknown, string | undefined> = /* @__PURE__ */ (() =>
  new Map(FIELDS.map(({ key, header }) => [key, keysOfField(header)[0]])))();

/** The path of each requirement, in the order of `Requires-Dist`. */
function requirementPaths(project: Project): Path[] {
  const required = (project.dependencies ?? []).map(
    (_, index): Path => ["project", "dependencies", index],
  );
  const optional = listExtras(project).flatMap(([extra, texts]) =>
    texts.map((_, index): Path => ["project", "optional-dependencies", extra, index]),
  );
  return required.concat(optional);
}

/** Makes the function that finds where a project declares the value at a path of its metadata. */
function findOrigins(project: Project): (path: Path) => Path {
  const { readme, license } = project;
  let requirements: Path[] | undefined;
  let extras: [string, string[]][] | undefined;
  let labels: string[] | undefined;

  return ([field, index]: Path): Path => {
    const key = KEY_OF_FIELD.get(field);
    if (!key) return field === "dynamic" ? ["project", "dynamic"] : ["project"];
    const path = ["project", key];
    if (field === "descriptionContentType" && typeof readme === "object")
      return [...path, "content-type"];
    if (field === "licenseFiles" && !project["license-files"] && license)
      return ["project", "license"];
    if (typeof index !== "number" || field === "licenseFiles" || field === "keywords") return path;
    if (field === "requiresDist") {
      requirements ??= requirementPaths(project);
      return requirements[index] ?? path;
    }
    if (field === "providesExtra") {
      extras ??= listExtras(project);
      return path.concat(extras[index]?.[0] ?? []);
    }
    if (field !== "projectUrls") return ["project", key, index];
    labels ??= Object.keys(project.urls ?? {});
    return path.concat(labels[index] ?? []);
  };
}

/**
 * Gives diagnostics about a project's metadata the paths of what they stem from. A span stays where
 * the two strings start alike, and otherwise widens to the project's whole string.
 */
export function toProjectPaths(
  project: Project,
  metadata: CoreMetadata,
  diagnostics: readonly Diagnostic[],
): Diagnostic[] {
  if (diagnostics.length === 0) return [];
  const originOf = findOrigins(project);
  return diagnostics.map(({ code, severity, message, hint, path: from = [], span }): Diagnostic => {
    const path = originOf(from);
    const source = valueAt({ project }, path);
    const diagnostic: Diagnostic = hint
      ? { code, severity, message, hint, path }
      : { code, severity, message, path };
    if (!span || typeof source !== "string" || from[2] === "label") return diagnostic;
    const value = valueAt(metadata, from);
    const fits =
      value === source ||
      (typeof value === "string" && span.end <= source.length && value.startsWith(source));
    diagnostic.span = fits ? span : { start: 0, end: source.length };
    return diagnostic;
  });
}

/**
 * Moves diagnostics about the metadata that `projectToCoreMetadata` gave for a file's `project` to
 * their places in that file, ready for `locate`.
 */
export function placeInPyproject(
  { project = {}, document }: Pyproject,
  metadata: CoreMetadata,
  diagnostics: readonly Diagnostic[],
): Diagnostic[] {
  return restoreIndexes(document.project, toProjectPaths(project, metadata, diagnostics));
}
