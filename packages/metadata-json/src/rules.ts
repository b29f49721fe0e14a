import { type RuleTable, STRICT } from "@pymeta/diagnostics/internal";

/** This package's diagnostic codes. */
export const RULES = {
  /**
   * The text is not JSON.
   * @see https://peps.python.org/pep-0819/#json-format-core-metadata-file
   */
  "json/syntax": "error",
  /**
   * The input is larger than `maxBytes`, has too many items for it, or nests deeper than `maxDepth`.
   * @see https://peps.python.org/pep-0819/#security-implications
   */
  "json/limit-exceeded": "error",
  /**
   * The file is not plain UTF-8: it has a byte-order mark, or is UTF-16 or Windows-1252.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/
   */
  "json/encoding": STRICT,
  /**
   * Two keys stand for one field or one URL label, and JSON readers differ on which counts.
   * @see https://peps.python.org/pep-0566/#json-compatible-metadata
   */
  "json/duplicate-key": "error",
  /**
   * A value has a type that its field cannot take.
   * @see https://peps.python.org/pep-0566/#json-compatible-metadata
   */
  "json/wrong-type": "error",
  /**
   * A key or a value departs from the JSON form, but its meaning is clear.
   * @see https://peps.python.org/pep-0566/#json-compatible-metadata
   */
  "json/nonstandard-form": STRICT,
  /**
   * The dialect has no place for a value, which is left out.
   * @see https://peps.python.org/pep-0566/#json-compatible-metadata
   */
  "json/not-representable": "warning",
} as const satisfies RuleTable;

/** One of this package's codes. */
export type Code = keyof typeof RULES;
