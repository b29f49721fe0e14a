import type { Diagnostic, Result, Role } from "./diagnostic.js";

type Severity = Diagnostic["severity"] | "off";

/** A package's codes, each with one severity or one for each role. */
export type RuleTable<Code extends string = string> = Readonly<
  Record<Code, Severity | Readonly<Record<Role, Severity>>>
>;

/** The severities of a breach of a MUST that leaves the meaning clear. */
export const STRICT = { consumer: "warning", publisher: "error" } as const;

/** The optional parts of a diagnostic. One that is `undefined` is left out. */
export type Details = Pick<Diagnostic, "hint" | "file" | "path" | "span">;

// A fault of one byte costs hundreds as a diagnostic, so a file of them would fill the heap.
const MOST_DIAGNOSTICS = 250_000;

/** Collects the diagnostics of one call, taking each severity from the package's rule table. */
export class PlainReport<Code extends string> {
  readonly diagnostics: Diagnostic[] = [];
  /** Whether no error has been reported so far. */
  ok = true;

  constructor(
    private readonly rules: RuleTable<Code>,
    readonly role: Role = "consumer",
  ) {}

  /** Reports a breach of one of this package's rules. */
  add(code: Code, message: string, { hint, file, path, span }: Details = {}): void {
    const rule: RuleTable[string] = this.rules[code];
    const severity = typeof rule === "string" ? rule : rule[this.role];
    if (severity === "off") return;
    const diagnostic: Diagnostic = { code, severity, message };
    if (hint) diagnostic.hint = hint;
    if (file !== undefined) diagnostic.file = file;
    if (path) diagnostic.path = path;
    if (span) diagnostic.span = span;
    this.push(diagnostic);
  }

  /** Ends the call with a value: `ok` unless an error was reported. */
  result<T>(value: T): Result<T> {
    return { ok: this.ok, value, diagnostics: this.diagnostics };
  }

  /** Ends the call when, after an error, nothing could be read. */
  failure(): Result<never> {
    return { ok: false, value: undefined, diagnostics: this.diagnostics };
  }

  protected push(diagnostic: Diagnostic): void {
    const isFirstError = this.ok && diagnostic.severity === "error";
    if (isFirstError) this.ok = false;
    if (this.diagnostics.length === MOST_DIAGNOSTICS)
      diagnostic.hint = "too many problems to list the rest";
    if (this.diagnostics.length <= MOST_DIAGNOSTICS || isFirstError)
      this.diagnostics.push(diagnostic);
  }
}

/** A report that can also hold what other calls found. A package that makes none need not bundle this. */
export class Report<Code extends string> extends PlainReport<Code> {
  /**
   * Takes over the diagnostics of another call. `path` goes before theirs, `offset` moves their
   * spans, and `file` is given to those that name none.
   */
  adopt(
    diagnostics: readonly Diagnostic[],
    { path, offset, file }: Pick<Diagnostic, "path" | "file"> & { offset?: number } = {},
  ): void {
    for (const original of diagnostics) {
      const diagnostic = { ...original };
      const { span } = original;
      if (file !== undefined) diagnostic.file ??= file;
      if (path) diagnostic.path = path.concat(original.path ?? []);
      if (offset && span) diagnostic.span = { start: span.start + offset, end: span.end + offset };
      this.push(diagnostic);
    }
  }
}
