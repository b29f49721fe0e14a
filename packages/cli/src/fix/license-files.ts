import { posix } from "node:path";
import { parseGlob } from "@pymeta/license-glob";
import { findLicenseFiles } from "@pymeta/license-glob/node";

/** What build backends ship when a project has no `license-files`. Adding the key must not drop them. */
const DEFAULT_PATTERNS = ["LICEN[CS]E*", "COPYING*", "NOTICE*", "AUTHORS*"];

/** The pattern that matches just this path, if the glob grammar can say it. */
export function toPattern(path: string): string | undefined {
  const pattern = posix.normalize(path);
  return parseGlob(pattern).value?.isLiteral ? pattern : undefined;
}

/** Patterns for the license files in a project's directory, by their usual names. */
export async function findUsualLicenseFiles(directory: string | undefined): Promise<string[]> {
  if (directory === undefined) return [];
  const found: string[] = [];
  for (const pattern of DEFAULT_PATTERNS) {
    const { ok, value = [] } = await findLicenseFiles([pattern], directory);
    if (ok) found.push(...value.map((path) => toPattern(path) ?? pattern));
  }
  return found;
}
