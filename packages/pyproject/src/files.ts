import { normalizeLineEnds } from "@pymeta/core-metadata-parse/internal";
import type { Diagnostic } from "@pymeta/diagnostics";
import { DEFAULT_MAX_BYTES, decodeText, quote, type Report } from "@pymeta/diagnostics/internal";
import type { Project } from "@pymeta/dynamic-merge";
import { matchLicenseFiles, parseGlob } from "@pymeta/license-glob";
import { isRelative, leavesProject, normalizePath } from "./file-path.js";
import { inValue, type Path } from "./place.js";
import type { Code } from "./rules.js";

/** The contents of files, by their path from the project's directory, with forward slashes. */
export type ProjectFiles = ReadonlyMap<string, string | Uint8Array>;

/** A file that `readme` or the legacy `license` table names, and where it does. */
export interface NamedFile {
  file: string;
  path: Path;
}

/** What a project's readme and license come to, as far as their files could be read. */
export interface Contents {
  description?: string;
  license?: string;
  licenseFiles?: string[];
}

/** The file that a key names, unless its path is invalid, which has been reported. */
export function findNamedFile(project: Project, key: "readme" | "license"): NamedFile | undefined {
  const value = project[key];
  const isBare = typeof value === "string";
  const file = isBare ? (key === "readme" ? value : undefined) : value?.file;
  if (file === undefined || !isRelative(file)) return undefined;
  return { file, path: isBare ? ["project", key] : ["project", key, "file"] };
}

function firstBadLine(bytes: Uint8Array): number {
  const text = new TextDecoder().decode(bytes);
  return text.slice(0, text.indexOf("\ufffd")).split("\n").length;
}

/** The text of a named file. Reports one that is not UTF-8, or that an sdist would lack. */
export function decodeNamedFile(
  { file, path }: NamedFile,
  content: string | Uint8Array,
  report: Report<Code>,
): string | undefined {
  if (leavesProject(file)) {
    const message = `${quote(file)} is above the project's directory, so an sdist will lack it`;
    const hint = "copy it into the project, or link to it from there";
    report.add("pyproject/file-above-project", message, inValue(path, file, hint));
  }
  const { text, encoding } = decodeText(content);
  if (encoding === "UTF-8") return text;
  const why =
    encoding === "UTF-16" ? "it is UTF-16" : `see its line ${firstBadLine(content as Uint8Array)}`;
  const message = `${quote(file)} is not UTF-8 text: ${why}`;
  report.add("pyproject/not-utf8", message, inValue(path, file, "save it as UTF-8"));
  return undefined;
}

/** Takes over what a search for license files found, less the bad patterns, which are reported. */
export function adoptSearch(
  patterns: readonly string[],
  diagnostics: readonly Diagnostic[],
  report: Report<Code>,
): void {
  if (diagnostics.length === 0) return;
  const isValid = patterns.map((pattern) => parseGlob(pattern).ok);
  const fresh = diagnostics.filter(({ path }) => isValid[Number(path?.[0])] ?? true);
  report.adopt(fresh, { path: ["project", "license-files"] });
}

/** Takes the readme, the legacy license and the license files of a project from `files`. */
export function readContents(
  project: Project,
  files: ProjectFiles,
  report: Report<Code>,
  maxBytes: number = DEFAULT_MAX_BYTES,
): Contents {
  const read = (key: "readme" | "license"): string | undefined => {
    const named = findNamedFile(project, key);
    const value = project[key];
    if (!named) return typeof value === "object" ? value.text : undefined;
    const { file, path } = named;
    const content = files.get(file) ?? files.get(normalizePath(file));
    if (content === undefined) {
      const message = `${quote(file)} is not among the project's files`;
      report.add("pyproject/missing-file", message, inValue(path, file));
    } else if (content.length > maxBytes) {
      const message = `${quote(file)} is larger than the limit of ${maxBytes} bytes (maxBytes)`;
      report.add("pyproject/limit-exceeded", message, inValue(path, file));
    } else return decodeNamedFile(named, content, report);
    return undefined;
  };

  const contents: Contents = {};
  const description = read("readme");
  const license = read("license");
  if (description !== undefined) contents.description = normalizeLineEnds(description);
  if (license !== undefined) contents.license = normalizeLineEnds(license);

  const patterns = project["license-files"];
  const legacy = findNamedFile(project, "license")?.file;
  if (patterns) {
    const { value = [], diagnostics } = matchLicenseFiles(patterns, files);
    adoptSearch(patterns, diagnostics, report);
    contents.licenseFiles = value;
  } else if (legacy !== undefined && !leavesProject(legacy) && !legacy.includes("\\")) {
    contents.licenseFiles = [normalizePath(legacy)];
  }
  return contents;
}
