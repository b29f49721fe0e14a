import type { Result, Role } from "@pymeta/diagnostics";
import { quote, Report } from "@pymeta/diagnostics/internal";
import { isValidName, normalizeName } from "@pymeta/name-normalization";
import { type Code, RULES } from "../rules.js";
import { checkBareName, escapeName, normalizeVersion } from "./components.js";

/** The parts of a wheel's file name. It supports every combination of its three lists of tags. */
export interface WheelFilename {
  /** Normalized. */
  name: string;
  /** Normalized. */
  version: string;
  build?: string;
  pythonTags: string[];
  abiTags: string[];
  platformTags: string[];
}

/** Options of `parseWheelFilename`. */
export interface ParseWheelFilenameOptions {
  role?: Role;
}

/** One of the parts between hyphens, which can report a fault at its own place. */
interface Part {
  text: string;
  fault(code: Code, problem: string, hint?: string): void;
}

const FORM = 'write it as in "fern-1.0-py3-none-any.whl"';

function splitParts(report: Report<Code>, stem: string): Part[] {
  let start = 0;
  return stem.split("-").map((text) => {
    const span = { start, end: start + text.length };
    start = span.end + 1;
    const fault = (code: Code, problem: string, hint?: string): void =>
      report.add(code, `${quote(text)} in the file name ${problem}`, { hint, span });
    return { text, fault };
  });
}

function readName({ text, fault }: Part): string {
  if (!isValidName(text)) {
    fault("filename/invalid-name", "is not a project name");
  } else if (text !== escapeName(text)) {
    fault("filename/unnormalized-name", "is not normalized", `write ${quote(escapeName(text))}`);
  }
  return normalizeName(text);
}

function readVersionPart({ text, fault }: Part, name: Part): string {
  const version = normalizeVersion(text);
  if (version === undefined) {
    const joined = escapeName(`${name.text}-${text}`);
    const hint = /^\D+$/.test(text) ? `if it is part of the name, write ${quote(joined)}` : "";
    fault("filename/invalid-version", "is not a valid version", hint);
  } else if (version !== text) {
    fault("filename/unnormalized-version", "is not normalized", `write ${quote(version)}`);
  }
  return version ?? text;
}

function readTags({ text, fault }: Part): string[] {
  const tags = text.toLowerCase().split(".");
  if (!tags.every((tag) => /^[\p{L}\p{N}_]+$/u.test(tag))) {
    const hint = 'a tag has letters, digits and "_", and "." joins several';
    fault("filename/invalid-tag", "is not a compatibility tag", hint);
  }
  return [...new Set(tags)];
}

/** Takes a wheel's file name apart. Spans are offsets in the name. */
export function parseWheelFilename(
  filename: string,
  options: ParseWheelFilenameOptions = {},
): Result<WheelFilename> {
  const report = new Report(RULES, options.role);
  if (!checkBareName(report, filename)) return report.failure();
  const parts = splitParts(report, filename.slice(0, -".whl".length));
  if (!filename.endsWith(".whl") || parts.length < 5 || parts.length > 6) {
    const problem = filename.endsWith(".whl")
      ? `has too ${parts.length < 5 ? "few" : "many"} hyphens for the name of a wheel`
      : 'does not end in ".whl"';
    const span = { start: 0, end: filename.length };
    report.add("filename/malformed", `${quote(filename)} ${problem}`, { hint: FORM, span });
    return report.failure();
  }

  const tags = parts.splice(-3) as [Part, Part, Part];
  const [namePart, versionPart, build] = parts as [Part, Part, Part?];
  const name = readName(namePart);
  const version = readVersionPart(versionPart, namePart);
  if (build && !/^\d[^\p{Cc}]*$/u.test(build.text)) {
    const hint = 'a build tag starts with a digit, and a version has no "-"';
    build.fault("filename/invalid-build-tag", "is not a build tag", hint);
  }
  const value: WheelFilename = {
    name,
    version,
    ...(build && { build: build.text }),
    pythonTags: readTags(tags[0]),
    abiTags: readTags(tags[1]),
    platformTags: readTags(tags[2]),
  };
  return report.ok ? report.result(value) : report.failure();
}

/** Every `python-abi-platform` that the file name stands for. */
export function expandTags({ pythonTags, abiTags, platformTags }: WheelFilename): string[] {
  return pythonTags.flatMap((python) =>
    abiTags.flatMap((abi) => platformTags.map((platform) => `${python}-${abi}-${platform}`)),
  );
}
