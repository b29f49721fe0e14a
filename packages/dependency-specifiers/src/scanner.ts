import type { Role, Span } from "@pymeta/diagnostics";
import { DEFAULT_MAX_DEPTH, quote, Report } from "@pymeta/diagnostics/internal";
import { RULES } from "./rules.js";

/** How to read a requirement or a marker. */
export interface ParseRequirementOptions {
  /** `"consumer"` by default. */
  role?: Role;
  /** How deep the parentheses of a marker may nest; 100 by default. */
  maxDepth?: number;
}

/** An extra that a requirement names, in its brackets or compared with `extra` in its marker. */
export interface NamedExtra {
  name: string;
  span: Span;
  inMarker: boolean;
}

/** A diagnostic code of this package. */
export type Code = keyof typeof RULES;

/** Whether this code unit is an ASCII letter or digit. */
export function isAlphanumeric(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 48 && code <= 57) || (code >= 65 && code <= 90);
}

/** Whether this code unit can be part of a name: a letter, a digit, `-`, `.` or `_`. */
export function isNameCharacter(code: number): boolean {
  return isAlphanumeric(code) || code === 45 || code === 46 || code === 95;
}

/** A place in the text being read, with what has been found so far. */
export class Scanner {
  at = 0;
  readonly report: Report<Code>;
  readonly maxDepth: number;

  constructor(
    readonly text: string,
    options: ParseRequirementOptions | undefined,
    /** Where the text stands, when that is known. It decides which fields a marker may use. */
    readonly context: "requirement" | "lock-file" | undefined,
    readonly namedExtras?: NamedExtra[],
  ) {
    this.report = new Report(RULES, options?.role);
    this.maxDepth = options?.maxDepth ?? DEFAULT_MAX_DEPTH;
  }

  /** Skips spaces and tabs, and gives the next character, which is empty at the end. */
  peek(): string {
    const { text } = this;
    for (; this.at < text.length; this.at++) {
      const code = text.charCodeAt(this.at);
      if (code !== 32 && code !== 9) return text.charAt(this.at);
    }
    return "";
  }

  /** Skips the characters that a name can hold, and gives them. */
  word(): string {
    const { text, at: start } = this;
    let end = start;
    while (end < text.length && isNameCharacter(text.charCodeAt(end))) end++;
    this.at = end;
    return text.slice(start, end);
  }

  /** Reports a problem with the text from `start` to `end`, by default up to the current place. */
  add(
    code: Code,
    message: string,
    hint: string | undefined,
    start: number,
    end: number = this.at,
  ): void {
    this.report.add(code, message, { hint, span: { start, end } });
  }

  /** Reports that what comes next is not what the grammar wants. */
  expected(code: Code, wanted: string, hint?: string): undefined {
    const { text, at } = this;
    const found =
      /^(?:[\w.-]+|"[^"]*"|'[^']*'|[<>=!~&|]+|.)/su.exec(text.slice(at, at + 200))?.[0] ?? "";
    const rest = text.slice(at);
    if (/^(?:#|--[a-z]|\\$)/.test(rest)) {
      const message = `${quote(rest)} is allowed only in a requirements file`;
      this.add("requirement/pip-syntax", message, "remove it", at, text.length);
      return;
    }
    const advice = /^[\r\n]/.test(found) ? "write it on one line, with no line end" : hint;
    const message = `expected ${wanted}, found ${found ? quote(found) : "the end"}`;
    this.add(code, message, advice, at, at + found.length);
  }
}
