import { type RuleTable, STRICT } from "@pymeta/diagnostics/internal";

/** This package's diagnostic codes and their severities. */
export const RULES = {
  /**
   * A group name is empty or holds a bracket or a line break, so it cannot head a section.
   * @see https://packaging.python.org/en/latest/specifications/entry-points/#file-format
   */
  "entry-point/unwritable-group": "error",
  /**
   * A group name is not words of letters, digits and underscores with dots between them.
   * @see https://packaging.python.org/en/latest/specifications/entry-points/#data-model
   */
  "entry-point/invalid-group": STRICT,
  /**
   * A group name holds a hyphen, which the spec leaves out but plugin systems use.
   * @see https://packaging.python.org/en/latest/specifications/entry-points/#data-model
   */
  "entry-point/hyphen-in-group": "warning",
  /**
   * A group is named `DEFAULT`, whose entries `configparser` copies into every other group.
   * @see https://packaging.python.org/en/latest/specifications/entry-points/#file-format
   */
  "entry-point/default-group": "warning",
  /**
   * A name is empty, holds `=` or a line break, has whitespace at an end, or starts with `[`, `#` or `;`.
   * @see https://packaging.python.org/en/latest/specifications/entry-points/#data-model
   */
  "entry-point/invalid-name": "error",
  /**
   * A name holds more than the recommended letters, digits, underscores, dots and hyphens.
   * @see https://packaging.python.org/en/latest/specifications/entry-points/#data-model
   */
  "entry-point/unusual-name": { consumer: "off", publisher: "warning" },
  /**
   * A name stands twice in one group, which `configparser` refuses.
   * @see https://packaging.python.org/en/latest/specifications/entry-points/#data-model
   */
  "entry-point/duplicate-name": STRICT,
  /**
   * A value is not `module` or `module:object`, each made of Python identifiers.
   * @see https://packaging.python.org/en/latest/specifications/entry-points/#data-model
   */
  "entry-point/invalid-reference": "error",
  /**
   * A part of an object reference is a Python keyword, which no `import` statement can name.
   * @see https://packaging.python.org/en/latest/specifications/entry-points/#data-model
   */
  "entry-point/keyword": "warning",
  /**
   * The extras are not valid names, separated by commas, in one pair of brackets at the end.
   * @see https://packaging.python.org/en/latest/specifications/entry-points/#file-format
   */
  "entry-point/invalid-extras": "error",
  /**
   * An entry point names extras, which installers may ignore.
   * @see https://packaging.python.org/en/latest/specifications/entry-points/#data-model
   */
  "entry-point/deprecated-extras": { consumer: "off", publisher: "warning" },
  /**
   * A script refers to a module, not to a function.
   * @see https://packaging.python.org/en/latest/specifications/entry-points/#use-for-scripts
   */
  "entry-point/script-without-function": STRICT,
  /**
   * A script's name is a path, so its wrapper could land outside the scripts directory.
   * @see https://packaging.python.org/en/latest/specifications/entry-points/#use-for-scripts
   */
  "entry-point/script-name-is-path": "warning",
  /**
   * Two scripts would be one file, at least on a file system that ignores case.
   * @see https://packaging.python.org/en/latest/specifications/entry-points/#use-for-scripts
   */
  "entry-point/script-name-clash": "warning",
  /**
   * A line is neither a section header, a `name = value` pair nor a comment.
   * @see https://packaging.python.org/en/latest/specifications/entry-points/#file-format
   */
  "entry-point/invalid-line": "error",
  /**
   * An entry point stands before the first section header.
   * @see https://packaging.python.org/en/latest/specifications/entry-points/#file-format
   */
  "entry-point/missing-group": "error",
  /**
   * `configparser` and `importlib.metadata` read a line differently.
   * @see https://packaging.python.org/en/latest/specifications/entry-points/#file-format
   */
  "entry-point/ambiguous-line": STRICT,
  /**
   * Two sections have one name, which `configparser` refuses.
   * @see https://packaging.python.org/en/latest/specifications/entry-points/#file-format
   */
  "entry-point/duplicate-group": STRICT,
  /**
   * The file is not plain UTF-8.
   * @see https://packaging.python.org/en/latest/specifications/entry-points/#file-format
   */
  "entry-point/encoding": STRICT,
  /**
   * The file is larger than `maxBytes`, or has too many items for it.
   * @see https://packaging.python.org/en/latest/specifications/entry-points/#file-format
   */
  "entry-point/limit-exceeded": "error",
} as const satisfies RuleTable;

/** One of this package's diagnostic codes. */
export type Code = keyof typeof RULES;
