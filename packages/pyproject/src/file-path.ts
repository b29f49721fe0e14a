import { quote, type Report } from "@pymeta/diagnostics/internal";
import { formatPath } from "./key-hints.js";
import { inValue, type Path } from "./place.js";
import type { Code } from "./rules.js";
import type { Table } from "./toml.js";

/** Whether a path is neither empty nor, on any platform, absolute. */
export function isRelative(file: string): boolean {
  return !/^(?:$|[\\/]|[A-Za-z]:[\\/])/.test(file);
}

/** A relative path without `.` and empty segments, and with `..` only at its start. */
export function normalizePath(file: string): string {
  if (!file.includes("/") && file !== ".") return file;
  const segments: string[] = [];
  for (const segment of file.split("/")) {
    if (segment === ".." && (segments.at(-1) ?? "..") !== "..") segments.pop();
    else if (segment && segment !== ".") segments.push(segment);
  }
  return segments.join("/");
}

/** Whether a relative path, as written, leaves the project's directory. */
export function leavesProject(file: string): boolean {
  return /^\.\.(?:\/|$)/.test(normalizePath(file.replaceAll("\\", "/")));
}

/** Checks the path of a readme or a license file. */
export function checkPath(file: string, path: Path, report: Report<Code>): void {
  if (isRelative(file)) return;
  const message = file ? `the path ${quote(file)} is absolute` : "the path is empty";
  const hint = "write a path from the directory of pyproject.toml";
  report.add("pyproject/invalid-path", message, inValue(path, file, hint));
}

/** Checks that a `readme` or `license` table has either `file` or `text`. */
export function checkFileOrText({ file, text }: Table, path: Path, report: Report<Code>): void {
  if (file !== undefined && text !== undefined) {
    const message = `${formatPath(path)} has both "file" and "text"`;
    report.add("pyproject/file-and-text", message, { hint: "keep one", path: [...path, "text"] });
  } else if (file === undefined && text === undefined) {
    report.add("pyproject/missing-key", `${formatPath(path)} needs "file" or "text"`, { path });
  }
  if (typeof file === "string") checkPath(file, [...path, "file"], report);
}
