import { quote, type Report } from "@pymeta/diagnostics/internal";
import { normalizeName } from "@pymeta/name-normalization";
import { compareVersions, formatVersion } from "@pymeta/version-specifiers";
import { readVersion } from "@pymeta/version-specifiers/internal";
import type { Code } from "../rules.js";

/** The project and version that a file or directory is named for. */
export interface Release {
  name: string;
  version: string;
}

// Far past any real name. These keep the search for the right hyphen short.
const LONGEST_NAME = 1024;
const MOST_HYPHENS = 32;

/** A project name as it stands in the name of a file or directory. */
export function escapeName(name: string): string {
  return normalizeName(name).replaceAll("-", "_");
}

/** A version's normal form, or `undefined` if it is invalid. No file name pads its version. */
export function normalizeVersion(text: string): string | undefined {
  const version = /\s/.test(text) ? undefined : readVersion(text);
  return version && formatVersion(version);
}

/** `{name}-{version}` as writers must spell it. */
export function formatStem({ name, version }: Release): string {
  return `${escapeName(name)}-${normalizeVersion(version) ?? version}`;
}

/** Whether two versions are equal. Older tools wrote `_` for each `-` and `+` of a version. */
export function isSameVersion(a: string, b: string): boolean {
  const flatten = (text: string): string => text.replace(/[-+]/g, "_");
  if (a === b || a === flatten(b) || flatten(a) === b) return true;
  const [first, second] = [a, b].map((text) => readVersion(text.replaceAll("_", "-")));
  return first !== undefined && second !== undefined && compareVersions(first, second) === 0;
}

/** Each way to read a stem as a name, a hyphen and a version, valid or not. */
export function splitStem(stem: string): Release[] {
  if (stem.length > LONGEST_NAME) return [];
  return [...stem.matchAll(/-/g)].slice(0, MOST_HYPHENS).map(({ index }) => ({
    name: stem.slice(0, index),
    version: stem.slice(index + 1),
  }));
}

/** Whether a stem names this release, in any spelling. */
export function isStemOf(stem: string, release: Release): boolean {
  const name = normalizeName(release.name);
  return splitStem(stem).some(
    (one) => normalizeName(one.name) === name && isSameVersion(one.version, release.version),
  );
}

/** Reports what cannot be the name of any file, and says whether to go on. */
export function checkBareName(report: Report<Code>, filename: string): boolean {
  const start = Math.max(filename.lastIndexOf("/"), filename.lastIndexOf("\\")) + 1;
  if (start > 0) {
    report.add("filename/malformed", `${quote(filename)} is a path, not a file name`, {
      hint: `write ${quote(filename.slice(start))}`,
      span: { start: 0, end: start },
    });
  } else if (filename.length > LONGEST_NAME) {
    report.add("filename/malformed", `the file name is longer than ${LONGEST_NAME} characters`);
  }
  return report.ok;
}
