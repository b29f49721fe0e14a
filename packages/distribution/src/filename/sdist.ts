import type { Result, Role } from "@pymeta/diagnostics";
import { quote, Report } from "@pymeta/diagnostics/internal";
import { isValidName, normalizeName } from "@pymeta/name-normalization";
import { type Code, RULES } from "../rules.js";
import {
  checkBareName,
  formatStem,
  normalizeVersion,
  type Release,
  splitStem,
} from "./components.js";

/** The parts of an sdist's file name, both normalized. */
export interface SdistFilename {
  name: string;
  version: string;
}

/** Options of `parseSdistFilename`. */
export interface ParseSdistFilenameOptions {
  role?: Role;
  /** The project's name, where it is known. It settles a legacy name with several hyphens. */
  name?: string;
}

/** The standard extension, and those that distutils could write. */
export const SDIST_EXTENSION: RegExp = /\.(?:tar(?:\.(?:gz|bz2|xz|Z))?|tgz|tbz|zip)$/;

/** Reports a name that is not the one that the spec gives this release's sdist. */
export function checkStandardName(report: Report<Code>, filename: string, release: Release): void {
  const standard = `${formatStem(release)}.tar.gz`;
  if (filename === standard) return;
  const verb = /\.(?:tar\.gz|tgz)$/.test(filename) ? "write" : "pack it as";
  report.add("filename/legacy-sdist", `${quote(filename)} is not the standard name of an sdist`, {
    hint: `${verb} ${quote(standard)}`,
  });
}

function reportUnsplit(report: Report<Code>, { name, version }: Release): void {
  if (!isValidName(name)) {
    const span = { start: 0, end: name.length };
    const message = `${quote(name)} in the file name is not a project name`;
    report.add("filename/invalid-name", message, { span });
  }
  if (normalizeVersion(version) === undefined) {
    const span = { start: name.length + 1, end: name.length + 1 + version.length };
    const message = `${quote(version)} in the file name is not a valid version`;
    report.add("filename/invalid-version", message, { span });
  }
}

/** Takes an sdist's file name apart, and never guesses. Spans are offsets in the name. */
export function parseSdistFilename(
  filename: string,
  options: ParseSdistFilenameOptions = {},
): Result<SdistFilename> {
  const report = new Report(RULES, options.role);
  if (!checkBareName(report, filename)) return report.failure();
  const span = { start: 0, end: filename.length };
  const stem = filename.replace(SDIST_EXTENSION, "");
  let splits = splitStem(stem);
  if (stem === filename || splits.length === 0) {
    const problem = stem === filename ? 'does not end in ".tar.gz"' : "has no version";
    const hint = 'write it as in "fern-1.0.tar.gz"';
    report.add("filename/malformed", `${quote(filename)} ${problem}`, { hint, span });
    return report.failure();
  }

  if (options.name !== undefined) {
    const known = normalizeName(options.name);
    splits = splits.filter(({ name }) => normalizeName(name) === known);
    if (splits.length === 0) {
      const message = `${quote(filename)} is not named for the project ${quote(options.name)}`;
      report.add("filename/invalid-name", message, { span });
      return report.failure();
    }
  }

  const [first, second] = splits.filter(
    (one) => isValidName(one.name) && normalizeVersion(one.version),
  );
  if (!first) {
    reportUnsplit(report, splits.at(-1) as Release);
    return report.failure();
  }
  if (second) {
    const readings = [first, second].map((one) => `${quote(one.version)} of ${quote(one.name)}`);
    const message = `${quote(filename)} could be version ${readings.join(" or ")}`;
    report.add("filename/ambiguous", message, { hint: "take both from its PKG-INFO", span });
    return report.failure();
  }
  checkStandardName(report, filename, first);
  const version = normalizeVersion(first.version) as string;
  return report.result({ name: normalizeName(first.name), version });
}
