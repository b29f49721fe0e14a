import { quote, Report } from "@pymeta/diagnostics/internal";
import { findingsIn } from "../findings.js";
import { RULES } from "../rules.js";
import type { Subject } from "./subject.js";

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or directory",
  ENOTDIR: "there is no such file or directory",
  EACCES: "permission is denied",
  EISDIR: "it is a directory",
  ELOOP: "its links form a loop",
};

/** A subject that has only one of the command's own diagnostics. */
export function failedSubject(
  path: string,
  code: keyof typeof RULES,
  message: string,
  hint?: string,
): Subject {
  const report = new Report(RULES);
  report.add(code, message, { hint });
  return { path, findings: findingsIn({ file: path }, report.diagnostics) };
}

/** The subject for a path whose reading threw: the file system refused it, or pymeta has a bug. */
export function unreadableSubject(path: string, error: unknown): Subject {
  const { code, syscall } = Object(error) as NodeJS.ErrnoException;
  if (!code || !syscall) {
    const message = `pymeta failed on ${quote(path)}: ${quote(String(error))}`;
    return failedSubject(path, "cli/internal-error", message, "this is a bug; please report it");
  }
  return failedSubject(
    path,
    "cli/unreadable-path",
    `cannot read ${quote(path)}: ${REASONS[code] ?? code}`,
  );
}
