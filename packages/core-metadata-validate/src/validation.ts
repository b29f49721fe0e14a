import type { CoreMetadata } from "@pymeta/core-metadata-parse";
import type { Role } from "@pymeta/diagnostics";
import type { Details, Report } from "@pymeta/diagnostics/internal";
import type { Code } from "./rules.js";

/** The way to a value in the model. */
export type Path = (string | number)[];

/** The state of one call, which each check receives. */
export interface Validation {
  report: Report<Code>;
  /** The fields of the input. A check cleans it by replacing a value, never by changing one. */
  metadata: CoreMetadata;
  /** For the parsers of values. */
  options: { role?: Role; maxDepth?: number };
}

/** The place of a whole value, with a hint. */
export function whole(path: Path, value: string, hint?: string): Details {
  return { hint, path, span: { start: 0, end: value.length } };
}

/** Whether a text has more than `limit` characters, counted as Python counts them. */
export function isLongerThan(text: string, limit: number): boolean {
  return text.length > limit && [...text.slice(0, 2 * limit + 2)].length > limit;
}
