import type { CoreMetadata } from "@pymeta/core-metadata-parse";
import { Report } from "@pymeta/diagnostics/internal";
import type { Project } from "@pymeta/dynamic-merge";
import { checkEntryPoints } from "./entry-points.js";
import { checkFields } from "./fields.js";
import { checkLicense } from "./license.js";
import { restoreIndexes } from "./place.js";
import { readProjectTable } from "./project-table.js";
import { type Code, RULES } from "./rules.js";

/** What could be read of a `[project]` table. */
export interface CheckedProject {
  project: Project;
  /** Its values as the validator of core metadata cleaned them. */
  cleaned: CoreMetadata;
}

/** Applies every rule of `[project]` that needs no file. */
export function checkProject(
  table: unknown,
  report: Report<Code>,
  maxDepth?: number,
): CheckedProject | undefined {
  const project = readProjectTable(table, report);
  if (!project) return undefined;
  const values = new Report(RULES, report.role);
  const cleaned = checkFields(project, values, maxDepth);
  checkLicense(project, values);
  checkEntryPoints(project, values);
  report.adopt(restoreIndexes(table, values.diagnostics));
  return { project, cleaned };
}
