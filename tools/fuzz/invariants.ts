import { isDeepStrictEqual } from "node:util";
import type { Diagnostic, LocatedDiagnostic, Result } from "@pymeta/diagnostics";

/** A broken promise. Its message names the kind of fault, and holds nothing of the input. */
export class Breach extends Error {
  override readonly name = "Breach";
}

const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/u;
const LONGEST_MESSAGE = 4000;

/** The codes that the current input has drawn. An input with a new mix of them is worth keeping. */
export const codesSeen = new Set<string>();

/** Throws a `Breach` unless the condition holds. */
export function demand(condition: unknown, fault: string): asserts condition {
  if (!condition) throw new Breach(fault);
}

/** Demands two equal values. */
export function demandSame(a: unknown, b: unknown, what: string): void {
  demand(isDeepStrictEqual(a, b), `${what} does not survive a round trip`);
}

/** Demands printable messages, and spans inside the string that `path` names in `root`, else `text`. */
export function checkDiagnostics(
  found: readonly Diagnostic[],
  text?: string,
  root?: unknown,
): void {
  for (const { code, message, hint = "", path, span } of found) {
    codesSeen.add(code);
    demand(!UNPRINTABLE.test(message + hint), `${code} has a control character`);
    demand(message && (message + hint).length < LONGEST_MESSAGE, `${code} is empty or too long`);
    if (!span) continue;
    demand(span.start >= 0 && span.start <= span.end, `${code} has a backward span`);
    const owner = path ? path.reduce((inner: unknown, step) => Object(inner)[step], root) : text;
    if (typeof owner !== "string") continue;
    demand(span.end <= owner.length, `${code} has a span outside its string`);
  }
}

/** Checks a result's diagnostics, and that `ok` agrees with them. Returns the result. */
export function checked<T>(result: Result<T>, text?: string, root?: unknown): Result<T> {
  const error = result.diagnostics.find(({ severity }) => severity === "error");
  demand(result.ok === !error, `ok disagrees with the diagnostics (${error?.code ?? "no error"})`);
  demand(!result.ok || result.value !== undefined, "an ok result has no value");
  checkDiagnostics(result.diagnostics, text, root);
  return result;
}

/** Demands that each place is in the file, and ends no earlier than it starts. */
export function checkPlaces(located: readonly LocatedDiagnostic[], text: string): void {
  const lines = text.split(/\r\n?|\n/);
  const fits = (line: number, column: number): boolean =>
    column >= 1 && column <= (lines[line - 1]?.length ?? -2) + 2;
  for (const { code, line, column = 0, endLine = 0, endColumn = 0 } of located) {
    if (line === undefined) continue;
    demand(fits(line, column) && fits(endLine, endColumn), `${code} is placed outside the file`);
    demand((endLine - line || endColumn - column) >= 0, `${code} is placed backwards`);
  }
}
