import type { Span } from "@pymeta/diagnostics";
import type { Code } from "./rules.js";

/** One entry point, as written. `value` is the object reference with its optional extras. */
export interface EntryPoint {
  group: string;
  name: string;
  value: string;
}

/** The parts of a value such as `fern.cli:App.run [color]`. */
export interface ObjectReference {
  module: string;
  /** What follows the colon. */
  attribute?: string;
  /** As written. */
  extras?: string[];
}

/** An entry point with the parts of its value, which are absent when the value is invalid. */
export interface ParsedEntryPoint extends EntryPoint, Partial<ObjectReference> {}

/** Reports a fault in one group, name or value. The span is in that string; by default, all of it. */
export type Fault = (code: Code, message: string, hint?: string, span?: Span) => void;
