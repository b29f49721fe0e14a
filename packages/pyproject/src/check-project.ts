import type { CoreMetadata } from "@pymeta/core-metadata-parse";
import { Report } from "@pymeta/diagnostics/internal";
import type { Project } from "@pymeta/dynamic-merge";
import { PROJECT_KEYS } from "@pymeta/dynamic-merge/internal";
import { checkEntryPoints } from "./entry-points.js";
import { checkFields } from "./fields.js";
import { checkLicense } from "./license.js";
import { restoreIndexes } from "./place.js";
import { readProjectTable } from "./project-table.js";
import { type Code, RULES } from "./rules.js";

/** What could be read of a `[project]` table. */
export interface CheckedProject {
  /** For the caller, with only the keys that it has. */
  copy: Project;
  /** The same with `undefined` for each other key. */
  project: Project;
  /** Its values as the validator of core metadata cleaned them. */
  cleaned: CoreMetadata;
}

// Real tables come in hundreds of shapes, and V8 is slow to find a key, or its absence, among them.
const BLANK: Project = /* @__PURE__ */ (() =>
  Object.fromEntries([...Object.keys(PROJECT_KEYS), "dynamic"].map((key) => [key, undefined])))();

/** Applies every rule of `[project]` that needs no file. */
export function checkProject(
  table: unknown,
  report: Report<Code>,
  maxDepth?: number,
): CheckedProject | undefined {
  const copy = readProjectTable(table, report);
  if (!copy) return undefined;
  const project = Object.assign({ ...BLANK }, copy);
  const values = new Report(RULES, report.role);
  const cleaned = checkFields(project, values, maxDepth);
  checkLicense(project, values);
  checkEntryPoints(project, values);
  report.adopt(restoreIndexes(table, values.diagnostics));
  return { copy, project, cleaned };
}
