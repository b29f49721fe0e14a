import type { RuleTable } from "@pymeta/diagnostics/internal";

/** This package's diagnostic codes and their severities. */
export const RULES = {
  /**
   * A part of an import name is missing or is not a Python identifier.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#import-name-multiple-use
   */
  "import-name/invalid-identifier": "error",
  /**
   * A part of an import name is a Python keyword, which no `import` statement can name.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#import-name-multiple-use
   */
  "import-name/keyword": "error",
  /**
   * Something other than `private` follows the semicolon.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#import-name-multiple-use
   */
  "import-name/invalid-modifier": "error",
  /**
   * A name is not in Unicode form NFKC, so an `import` statement looks for another spelling.
   * @see https://docs.python.org/3/reference/lexical_analysis.html#identifiers
   */
  "import-name/not-normalized": "warning",
  /**
   * An import namespace, or the list of them, is empty.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#import-namespace-multiple-use
   */
  "import-name/empty-namespace": "error",
  /**
   * An empty import name says that the project has no modules, yet other names are listed.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#import-name-multiple-use
   */
  "import-name/empty-among-names": "warning",
  /**
   * One name is listed both as an import name and as an import namespace.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#import-name-multiple-use
   */
  "import-name/ambiguous": "error",
  /**
   * A name stands twice in one list.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#import-name-multiple-use
   */
  "import-name/duplicate": "warning",
  /**
   * A dotted name is listed without the names above it.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#import-name-multiple-use
   */
  "import-name/missing-parent": "warning",
} as const satisfies RuleTable;

/** One of this package's diagnostic codes. */
export type Code = keyof typeof RULES;
