import { posix } from "node:path";
import { parseGlob } from "@pymeta/license-glob";
import { type FindLicenseFilesOptions, findLicenseFiles } from "@pymeta/license-glob/node";

/** What build backends ship when a project has no `license-files`. Adding the key must not drop them. */
const DEFAULT_PATTERNS = ["LICEN[CS]E*", "COPYING*", "NOTICE*", "AUTHORS*"];

/** The pattern that matches just this path, if the glob grammar can say it. */
export function toPattern(path: string): string | undefined {
  const pattern = posix.normalize(path);
  return parseGlob(pattern).value?.isLiteral ? pattern : undefined;
}

/** Patterns for the license files in a project's directory, by their usual names, and their faults. */
export async function findUsualLicenseFiles(
  directory: string | undefined,
  options?: FindLicenseFilesOptions,
): Promise<{ patterns: string[]; faults: string[] }> {
  const patterns: string[] = [];
  const faults: string[] = [];
  if (directory === undefined) return { patterns, faults };
  for (const pattern of DEFAULT_PATTERNS) {
    const { value = [], diagnostics } = await findLicenseFiles([pattern], directory, options);
    for (const path of value) patterns.push(toPattern(path) ?? pattern);
    for (const { code, message, hint } of diagnostics) {
      if (code !== "glob/no-match") faults.push(hint ? `${message}; ${hint}` : message);
    }
  }
  return { patterns, faults };
}
