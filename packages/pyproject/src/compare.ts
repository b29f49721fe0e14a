import { type CoreMetadata, FIELDS, type Field } from "@pymeta/core-metadata-parse";
import type { Result } from "@pymeta/diagnostics";
import { quote, Report } from "@pymeta/diagnostics/internal";
import type { Project } from "@pymeta/dynamic-merge";
import { keysOfField } from "@pymeta/dynamic-merge/internal";
import { checkProject } from "./check-project.js";
import { type Changes, compareField } from "./compare-field.js";
import { type ProjectFiles, readContents } from "./files.js";
import { fillFields } from "./metadata.js";
import { toProjectPaths } from "./origins.js";
import { inValue, restoreIndexes } from "./place.js";
import { type Code, RULES } from "./rules.js";

/** What `compareProjectToMetadata` needs beside the two that it compares. */
export interface CompareProjectOptions {
  /** The project's files. What needs a file that is not here is not compared. */
  files?: ProjectFiles;
}

function reportChanges(
  project: Project,
  { header, key }: Field,
  { missing, added, isSingle }: Changes,
  report: Report<Code>,
): void {
  const [wanted] = missing;
  const [found] = added;

  if (isSingle && wanted && found !== undefined) {
    const message = `${header} is ${quote(found)} in the metadata, but the project declares ${quote(wanted.text)}`;
    report.add("pyproject/differs-in-metadata", message, inValue(wanted.path, wanted.text));
    return;
  }
  for (const { text, path } of missing) {
    report.add(
      "pyproject/not-in-metadata",
      `the metadata lacks ${header} ${quote(text)}`,
      inValue(path, text),
    );
  }
  const keys = keysOfField(header);
  if (keys.some((one) => project.dynamic?.includes(one))) return;
  for (const text of added) {
    const message = `the metadata has ${header} ${quote(text)}, which the project does not declare`;
    report.add("pyproject/added-in-metadata", message, {
      hint: `declare it, or list ${keys.map(quote).join(" or ")} in "dynamic"`,
      path: [key],
    });
  }
}

/**
 * Whether built metadata carries all that a project declares statically, whatever its spelling and
 * order. Paths lead into the project. The project's own faults are for `parsePyproject` to report.
 */
export function compareProjectToMetadata(
  project: Project,
  metadata: CoreMetadata,
  { files }: CompareProjectOptions = {},
): Result<boolean> {
  const ignored = new Report(RULES);
  const checked = checkProject(project, ignored);
  const report = new Report(RULES);
  if (!checked) {
    report.adopt(ignored.diagnostics);
    return report.failure();
  }
  const declared = fillFields(checked, readContents(checked.project, files ?? new Map(), ignored));
  const changes = new Report(RULES);
  for (const field of FIELDS) {
    if (keysOfField(field.header).length === 0) continue;
    reportChanges(
      checked.project,
      field,
      compareField(field, checked.project, declared, metadata),
      changes,
    );
  }
  report.adopt(restoreIndexes(project, toProjectPaths(checked.project, {}, changes.diagnostics)));
  return report.result(report.ok);
}
