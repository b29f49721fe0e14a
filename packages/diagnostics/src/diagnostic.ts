/** How strictly to judge: `consumer` reads what was really published, `publisher` holds to the specs. */
export type Role = "consumer" | "publisher";

/** A range of UTF-16 offsets; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

/** One problem, as plain data. */
export interface Diagnostic {
  /** Permanent, such as `"spdx/unknown-license"`. */
  code: string;
  severity: "error" | "warning";
  /** What is wrong, quoting the value. The wording may change between releases. */
  message: string;
  /** What to write instead. */
  hint?: string;
  /** Where one call reads several files: the relative path or archive member. */
  file?: string;
  /** The value at fault, such as `["requiresDist", 3]`. */
  path?: (string | number)[];
  /** Offsets in the string that `path` names, else in the input. */
  span?: Span;
}

/**
 * A diagnostic as a format's `locate` returns it. Lines and columns count from 1, columns in UTF-16
 * units, and the end is exclusive. All four are absent when the problem has no place in the file.
 */
export interface LocatedDiagnostic extends Diagnostic {
  line?: number;
  column?: number;
  endLine?: number;
  endColumn?: number;
}

/** A value with its warnings, or the errors with whatever could still be read. */
export type Result<T> =
  | { ok: true; value: T; diagnostics: Diagnostic[] }
  | { ok: false; value: T | undefined; diagnostics: Diagnostic[] };
