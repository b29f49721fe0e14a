import { isTable, quote, type Report } from "@pymeta/diagnostics/internal";
import type { Project } from "@pymeta/dynamic-merge";
import { parseGlob } from "@pymeta/license-glob";
import { parseLicenseExpression } from "@pymeta/spdx-expression";
import { checkFileOrText } from "./file-path.js";
import type { Path } from "./place.js";
import type { Code } from "./rules.js";
import { readStringKeys, readStrings, reportType } from "./shape.js";

/** Reads `license`: an expression, or the legacy table. */
export function readLicense(value: unknown, path: Path, report: Report<Code>): Project["license"] {
  if (typeof value === "string") return value;
  if (!isTable(value)) {
    const hint = 'write one SPDX expression, as in "MIT OR Apache-2.0"';
    return reportType(report, path, value, "a string", hint);
  }
  const license = readStringKeys(value, ["file", "text"], path, report);
  checkFileOrText(value, path, report);
  return license;
}

/** Reads `license-files`, which a draft of PEP 639 had as a table of `paths` or `globs`. */
export function readLicensePatterns(
  value: unknown,
  path: Path,
  report: Report<Code>,
): string[] | undefined {
  if (!isTable(value)) return readStrings(value, path, report);
  const given = [value.paths, value.globs].flat().filter((item) => typeof item === "string");
  const patterns = given.slice(0, 5).map(quote).join(", ") + (given.length > 5 ? ", ..." : "");
  return readStrings(value, path, report, `write license-files = [${patterns || '"LICENSE"'}]`);
}

function replacementHint({ file, text = "" }: { file?: string; text?: string }): string {
  if (file !== undefined) {
    return `list ${quote(file)} in license-files, and write license as an SPDX expression`;
  }
  // Guessing at a license's name or full text is slow, and is the job of `suggestLicenseExpression`.
  const parsed = /^[\w.+-]{1,40}$/.test(text) ? parseLicenseExpression(text) : undefined;
  return parsed?.ok && parsed.diagnostics.length === 0
    ? `write license = ${quote(parsed.value.canonical)}, if that SPDX expression is what you mean`
    : "write license as a string that holds an SPDX expression";
}

/** Checks the patterns of `license-files`, and that `license` is not the legacy table. */
export function checkLicense(project: Project, report: Report<Code>): void {
  const { license, "license-files": patterns } = project;
  patterns?.forEach((pattern, index) => {
    report.adopt(parseGlob(pattern).diagnostics, { path: ["project", "license-files", index] });
  });
  if (typeof license !== "object") return;
  const details = { hint: replacementHint(license), path: ["project", "license"] };
  if (patterns) {
    const message = '"license" cannot be a table beside "license-files"';
    report.add("pyproject/license-table-with-files", message, details);
  } else {
    report.add("pyproject/deprecated-license-table", '"license" as a table is deprecated', details);
  }
}
