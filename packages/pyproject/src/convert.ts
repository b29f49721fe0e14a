import { type CoreMetadata, FIELDS } from "@pymeta/core-metadata-parse";
import { findField, isAtLeast } from "@pymeta/core-metadata-parse/internal";
import { validateCoreMetadata } from "@pymeta/core-metadata-validate";
import type { Result } from "@pymeta/diagnostics";
import { Report } from "@pymeta/diagnostics/internal";
import { keyStatus, type Project } from "@pymeta/dynamic-merge";
import { keysOfField } from "@pymeta/dynamic-merge/internal";
import { type CheckedProject, checkProject } from "./check-project.js";
import { type ProjectFiles, readContents } from "./files.js";
import { fillFields } from "./metadata.js";
import { toProjectPaths } from "./origins.js";
import { type ParsePyprojectOptions, readPyproject } from "./parse.js";
import { restoreIndexes } from "./place.js";
import { type Code, RULES } from "./rules.js";

/** What `projectToCoreMetadata` needs beside the table. */
export interface ProjectToCoreMetadataOptions extends ParsePyprojectOptions {
  /** The readme and the license files, by their path from the project's directory. */
  files?: ProjectFiles;
  /** The fields that get a `Dynamic` header, such as `"Requires-Dist"`, in any letter case. */
  dynamic?: readonly string[];
  /** By default the lowest that holds the fields, and at least 2.2. */
  metadataVersion?: string;
}

const LOWEST_VERSION = "2.2";
const NEWER_FIELDS = /* @__PURE__ */ FIELDS.filter(({ since }) => since > LOWEST_VERSION);

function lowestVersion(project: Project, metadata: CoreMetadata): string {
  const keys = (metadata.dynamic ?? []).flatMap(keysOfField);
  if (keys.some((key) => keyStatus(project, key) === "partial")) return "2.6";
  let lowest = LOWEST_VERSION;
  for (const { key, header, since } of NEWER_FIELDS) {
    if (since <= lowest) continue;
    if (metadata[key] !== undefined || metadata.dynamic?.includes(header)) lowest = since;
  }
  return lowest;
}

/** Reports what is wrong with `dynamic` and `metadataVersion`. All else has been judged. */
function checkOptions(project: Project, metadata: CoreMetadata, report: Report<Code>): void {
  // Whatever the role, a tool must not write what these findings describe.
  const { diagnostics } = validateCoreMetadata(metadata, { role: "publisher" });
  for (const found of diagnostics) {
    const { path, span, ...unplaced } = found;
    if (path?.[0] === "metadataVersion" || path?.[0] === "dynamic") report.adopt([unplaced]);
    else if (found.code === "metadata/field-too-new")
      report.adopt(toProjectPaths(project, metadata, [found]));
  }
}

/** `table` is the project as written, whose arrays may have items that `checked` lacks. */
function convert(
  table: Project,
  checked: CheckedProject,
  options: ProjectToCoreMetadataOptions,
  report: Report<Code>,
): Result<CoreMetadata> {
  const { files = new Map(), dynamic = [], metadataVersion } = options;
  const { project } = checked;
  if (project.version === undefined && project.dynamic?.includes("version")) {
    report.add("pyproject/unresolved-version", "the version is dynamic, and has no value yet", {
      hint: "provide it first, as mergeDynamic does",
      path: ["project", "dynamic", table.dynamic?.indexOf("version") ?? 0],
    });
  }

  const later = new Report(RULES, report.role);
  const contents = readContents(project, files, later, options.maxBytes);
  // The legacy table needs no `License-File`, so an older version can do without it.
  if (metadataVersion && !isAtLeast(metadataVersion, "2.4") && !project["license-files"]) {
    delete contents.licenseFiles;
  }
  const metadata = fillFields(checked, contents, options.maxDepth);
  if (dynamic.length > 0) {
    metadata.dynamic = [...new Set(dynamic.map((name) => findField(name)?.header ?? name))];
  }
  metadata.metadataVersion = metadataVersion ?? lowestVersion(project, metadata);
  if (metadataVersion !== undefined || metadata.dynamic) checkOptions(project, metadata, later);
  report.adopt(restoreIndexes(table, later.diagnostics));
  return report.result(metadata);
}

/**
 * Checks a `[project]` table, and gives the core metadata that a build writes for it. Dynamic keys
 * with no value are left out; for `version` that is an error, beside which the rest is still given.
 */
export function projectToCoreMetadata(
  project: Project,
  options: ProjectToCoreMetadataOptions = {},
): Result<CoreMetadata> {
  const report = new Report(RULES, options.role ?? "publisher");
  const checked = checkProject(project, report, options.maxDepth);
  return checked ? convert(project, checked, options, report) : report.failure();
}

/** `parsePyproject` and `projectToCoreMetadata` in one step, which checks each value only once. */
export function pyprojectToCoreMetadata(
  input: string | Uint8Array,
  options: ProjectToCoreMetadataOptions = {},
): Result<CoreMetadata> {
  const report = new Report(RULES, options.role ?? "publisher");
  const read = readPyproject(input, options, report);
  const table = read?.pyproject.document.project;
  if (read?.checked) return convert(table as Project, read.checked, options, report);
  if (read && table === undefined) {
    report.add("pyproject/no-project-table", "there is no [project] table to take metadata from", {
      hint: "only the build backend can tell this project's metadata",
    });
  }
  return report.failure();
}
