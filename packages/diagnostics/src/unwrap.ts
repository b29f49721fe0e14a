import type { Diagnostic, Result } from "./diagnostic.js";

/** What `unwrap` throws. The message gives the first error; `diagnostics` holds every problem. */
export class DiagnosticError extends Error {
  override readonly name = "DiagnosticError";
  readonly diagnostics: Diagnostic[];

  constructor(diagnostics: Diagnostic[]) {
    const errors = diagnostics.filter((diagnostic) => diagnostic.severity === "error");
    const first = errors[0] ?? diagnostics[0];
    const more = errors.length > 1 ? ` (and ${errors.length - 1} more)` : "";
    super(first ? `${first.code}: ${first.message}${more}` : "no diagnostic was given");
    this.diagnostics = diagnostics;
  }
}

/** The value of a result that has no error. Throws a `DiagnosticError` otherwise. */
export function unwrap<T>(result: Result<T>): T {
  if (result.ok) return result.value;
  throw new DiagnosticError(result.diagnostics);
}
