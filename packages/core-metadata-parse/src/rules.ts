import { type RuleTable, STRICT } from "@pymeta/diagnostics/internal";

/** This package's diagnostic codes. */
export const RULES = {
  /**
   * The input is empty, is binary, or does not start with a field.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/
   */
  "metadata/not-metadata": "error",
  /**
   * The input is larger than `maxBytes`, or has too many items for it.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#description
   */
  "metadata/limit-exceeded": "error",
  /**
   * The file is not plain UTF-8: it has a byte-order mark, or is UTF-16 or Windows-1252.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/
   */
  "metadata/encoding": STRICT,
  /**
   * A line among the headers belongs to no field, and every reader skips it.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/
   */
  "metadata/ignored-line": STRICT,
  /**
   * A line that is not a field ends the headers, with no empty line before it.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#description
   */
  "metadata/missing-separator": "warning",
  /**
   * An empty line ends the headers early, and later fields read as part of the description.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#description
   */
  "metadata/stranded-fields": "warning",
  /**
   * A single-use field stands more than once. The repeat is kept in `unparsed`.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/
   */
  "metadata/repeated-field": STRICT,
  /**
   * `Metadata-Version`, `Name` or `Version` stands twice with different values.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/
   */
  "metadata/conflicting-field": "error",
  /**
   * The header format cannot hold a name or a value, such as a summary with a line break.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/
   */
  "metadata/unwritable": "error",
  /**
   * A written value reads back slightly changed, such as without the spaces around it.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/
   */
  "metadata/reads-back-changed": "warning",
  /**
   * An entry of an address list has no e-mail address, or an unclosed quote or bracket.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#author-email
   */
  "people/invalid-address": STRICT,
} as const satisfies RuleTable;

/** One of this package's codes. */
export type Code = keyof typeof RULES;
