import { type CoreMetadata, FIELDS, type Field } from "@pymeta/core-metadata-parse";
import type { Result } from "@pymeta/diagnostics";
import { quote, Report } from "@pymeta/diagnostics/internal";
import type { Project } from "@pymeta/dynamic-merge";
import { isListField, keysOfField } from "@pymeta/dynamic-merge/internal";
import { checkProject } from "./check-project.js";
import { type Changes, compareField } from "./compare-field.js";
import { type ProjectFiles, readContents } from "./files.js";
import { fillFields } from "./metadata.js";
import { toProjectPaths } from "./origins.js";
import { inValue, restoreIndexes } from "./place.js";
import { type Code, RULES } from "./rules.js";

/** What `compareProjectToMetadata` needs beside the two that it compares. */
export interface CompareProjectToMetadataOptions {
  /** The project's files. What needs a file that is not here is not compared. */
  files?: ProjectFiles;
}

// Backends commonly add classifiers, license files and import names, and nobody is misled by those.
const FIELDS_OF_RESOLVERS: readonly Field["key"][] = [
  "requiresDist",
  "requiresPython",
  "providesExtra",
];

/** Whether the metadata has the first person alone, split over two fields, as Poetry writes it. */
function hasFirstPersonOnly(project: Project, { key }: Field, built: CoreMetadata): boolean {
  const role = key.replace(/Email$/, "");
  if (role !== "author" && role !== "maintainer") return false;
  const { name, email } = project[`${role}s`]?.[0] ?? {};
  return Boolean(name && email) && built[role] === name && built[`${role}Email`] === email;
}

function reportChanges(
  project: Project,
  built: CoreMetadata,
  field: Field,
  { missing, added }: Changes,
  report: Report<Code>,
): void {
  const { header, key } = field;
  const [wanted] = missing;
  const [found] = added;
  if (
    !isListField(field) &&
    wanted &&
    found !== undefined &&
    !hasFirstPersonOnly(project, field, built)
  ) {
    const message = `${header} is ${quote(found)} in the metadata, but the project declares ${quote(wanted.text)}`;
    report.add("pyproject/differs-in-metadata", message, inValue(wanted.path, wanted.text));
    return;
  }
  const code = hasFirstPersonOnly(project, field, built)
    ? "pyproject/first-person-only"
    : "pyproject/not-in-metadata";
  for (const { text, path } of missing) {
    report.add(code, `the metadata lacks ${header} ${quote(text)}`, inValue(path, text));
  }

  const keys = keysOfField(header);
  if (!FIELDS_OF_RESOLVERS.includes(key) || keys.some((one) => project.dynamic?.includes(one)))
    return;
  for (const text of added) {
    const message = `the metadata has ${header} ${quote(text)}, which the project does not declare`;
    const hint = `declare it, or list ${keys.map(quote).join(" or ")} in "dynamic"`;
    report.add("pyproject/added-in-metadata", message, { hint, path: [key] });
  }
}

/** `compareProjectToMetadata`, which tells `fileFaults` of each named file that `files` lacks. */
export function compareWithFiles(
  project: Project,
  metadata: CoreMetadata,
  files: ProjectFiles,
  fileFaults: Report<Code>,
): Result<boolean> {
  const ownFaults = new Report(RULES);
  const checked = checkProject(project, ownFaults);
  if (!checked) return ownFaults.failure();
  const read = checked.project;
  const declared = fillFields(checked, readContents(read, files, fileFaults));
  // For the legacy table, `License-File` is only a SHOULD.
  if (!read["license-files"]) delete declared.licenseFiles;

  const changes = new Report(RULES);
  for (const field of FIELDS) {
    if (keysOfField(field.header).length === 0) continue;
    reportChanges(read, metadata, field, compareField(field, declared, metadata), changes);
  }
  const report = new Report(RULES);
  report.adopt(restoreIndexes(project, toProjectPaths(read, {}, changes.diagnostics)));
  return report.result(report.ok);
}

/**
 * Whether built metadata carries all that a project declares statically, whatever its spelling and
 * order. Paths lead into the project. The project's own faults are for `parsePyproject` to report.
 */
export function compareProjectToMetadata(
  project: Project,
  metadata: CoreMetadata,
  { files }: CompareProjectToMetadataOptions = {},
): Result<boolean> {
  return compareWithFiles(project, metadata, files ?? new Map(), new Report(RULES));
}
