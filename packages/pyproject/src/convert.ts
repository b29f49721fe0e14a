import { type CoreMetadata, FIELDS } from "@pymeta/core-metadata-parse";
import { findField, isAtLeast } from "@pymeta/core-metadata-parse/internal";
import { validateCoreMetadata } from "@pymeta/core-metadata-validate";
import type { Result } from "@pymeta/diagnostics";
import { Report } from "@pymeta/diagnostics/internal";
import { keyStatus, type Project } from "@pymeta/dynamic-merge";
import { keysOfField } from "@pymeta/dynamic-merge/internal";
import { checkProject } from "./check-project.js";
import { type ProjectFiles, readContents } from "./files.js";
import { fillFields } from "./metadata.js";
import { toProjectPaths } from "./origins.js";
import type { ParsePyprojectOptions } from "./parse.js";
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

function lowestVersion(project: Project, metadata: CoreMetadata): string {
  const keys = (metadata.dynamic ?? []).flatMap(keysOfField);
  if (keys.some((key) => keyStatus(project, key) === "partial")) return "2.6";
  let lowest = "2.2";
  for (const { key, header, since } of FIELDS) {
    const isUsed = metadata[key] !== undefined || metadata.dynamic?.includes(header);
    if (isUsed && since > lowest) lowest = since;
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

/**
 * Checks a `[project]` table, and gives the core metadata that a build writes for it. Dynamic keys
 * with no value are left out; for `version` that is an error, beside which the rest is still given.
 */
export function projectToCoreMetadata(
  project: Project,
  options: ProjectToCoreMetadataOptions = {},
): Result<CoreMetadata> {
  const {
    role = "publisher",
    files = new Map(),
    dynamic = [],
    metadataVersion,
    maxDepth,
  } = options;
  const report = new Report(RULES, role);
  const checked = checkProject(project, report, maxDepth);
  if (!checked) return report.failure();
  const read = checked.project;
  if (keyStatus(read, "version") === "dynamic" && read.version === undefined) {
    report.add("pyproject/unresolved-version", "the version is dynamic, and has no value yet", {
      hint: "provide it first, as mergeDynamic does",
      path: ["project", "dynamic", project.dynamic?.indexOf("version") ?? 0],
    });
  }

  const reading = new Report(RULES, role);
  const contents = readContents(read, files, reading, options.maxBytes);
  report.adopt(restoreIndexes(project, reading.diagnostics));
  // The legacy table needs no `License-File`, so an older version can do without it.
  if (metadataVersion && !isAtLeast(metadataVersion, "2.4") && !read["license-files"]) {
    delete contents.licenseFiles;
  }

  const fields = fillFields(checked, contents, maxDepth);
  if (dynamic.length > 0)
    fields.dynamic = [...new Set(dynamic.map((name) => findField(name)?.header ?? name))];
  const metadata = { metadataVersion: metadataVersion ?? lowestVersion(read, fields), ...fields };
  if (metadataVersion !== undefined || fields.dynamic) checkOptions(read, metadata, report);
  return report.result(metadata);
}
