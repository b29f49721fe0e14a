import type { SpecifierOperator } from "@pymeta/version-specifiers";
import type { MarkerField } from "./fields.js";

/** The operator of a comparison in a marker. */
export type MarkerOperator = SpecifierOperator | "in" | "not in";

/** One side of a comparison: a field of the environment, or a quoted constant. */
export type MarkerOperand = { field: MarkerField } | { constant: string };

/** A comparison such as `os_name == "nt"`, its sides in the order written. */
export interface MarkerComparison {
  kind: "comparison";
  left: MarkerOperand;
  operator: MarkerOperator;
  right: MarkerOperand;
}

/** A whole chain of `and` or of `or`. Once parsed it has two or more terms, none of its own kind. */
export interface MarkerChain {
  kind: "and" | "or";
  terms: Marker[];
}

/** An environment marker, as a tree. */
export type Marker = MarkerComparison | MarkerChain;
