import type { Diagnostic, LocatedDiagnostic } from "@pymeta/diagnostics";
import { EXIT, type ExitCode } from "./exit.js";
import { RULES } from "./rules.js";

/** A file, or a member of an archive, that diagnostics can point into. */
export interface Source {
  /** The path on disk, as the user would type it. */
  file: string;
  /** The name inside `file`, when that is an archive. */
  member?: string;
  content?: string | Uint8Array;
  /** The `locate` of the content's format. */
  locate?: (input: string | Uint8Array, diagnostics: readonly Diagnostic[]) => LocatedDiagnostic[];
}

/** A diagnostic with its place. */
export interface Finding extends LocatedDiagnostic {
  source: Source;
}

/** Places diagnostics about one source, in the order of its lines. */
export function findingsIn(source: Source, diagnostics: readonly Diagnostic[]): Finding[] {
  if (diagnostics.length === 0) return [];
  const { content, locate } = source;
  const located: readonly LocatedDiagnostic[] =
    content !== undefined && locate ? locate(content, diagnostics) : diagnostics;
  return located
    .map((diagnostic) => ({ ...diagnostic, source }))
    .sort((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0));
}

/** Places diagnostics that each name their own `file`. */
export function findingsAcross(
  diagnostics: readonly Diagnostic[],
  sourceOf: (file: string | undefined) => Source,
): Finding[] {
  const byFile = new Map<string | undefined, Diagnostic[]>();
  for (const diagnostic of diagnostics) {
    if (!byFile.get(diagnostic.file)?.push(diagnostic)) byFile.set(diagnostic.file, [diagnostic]);
  }
  return [...byFile].flatMap(([file, own]) => findingsIn(sourceOf(file), own));
}

/** How output names a source: its path, and after a `!` its member. */
export function nameOf({ file, member }: Source): string {
  return member === undefined ? file : `${file}!${member}`;
}

/** Whether a finding says that a path could not be read, rather than what is wrong in it. */
export function isUnread({ code }: Finding): boolean {
  return Object.hasOwn(RULES, code) || code === "distribution/unreadable";
}

/** The exit code that findings call for. */
export function exitCodeOf(findings: readonly Finding[], strict = false): ExitCode {
  if (findings.some(isUnread)) return EXIT.usage;
  return findings.some(({ severity }) => strict || severity === "error") ? EXIT.errors : EXIT.clean;
}

/** The more serious of two exit codes. */
export function worse(a: ExitCode, b: ExitCode): ExitCode {
  return a > b ? a : b;
}
