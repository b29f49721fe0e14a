import type { RuleTable } from "@pymeta/diagnostics/internal";

/** This package's diagnostic codes and their severities. */
export const RULES = {
  /**
   * The pattern is empty.
   * @see https://packaging.python.org/en/latest/specifications/glob-patterns/#valid-glob-patterns
   */
  "glob/empty": "error",
  /**
   * The pattern starts with a slash or a drive letter.
   * @see https://packaging.python.org/en/latest/specifications/glob-patterns/#valid-glob-patterns
   */
  "glob/absolute": "error",
  /**
   * The pattern holds `..`.
   * @see https://packaging.python.org/en/latest/specifications/glob-patterns/#valid-glob-patterns
   */
  "glob/parent-directory": "error",
  /**
   * The pattern holds a backslash, which is neither a delimiter nor an escape.
   * @see https://packaging.python.org/en/latest/specifications/glob-patterns/#valid-glob-patterns
   */
  "glob/backslash": "error",
  /**
   * The pattern holds a brace; there are no `{a,b}` alternatives.
   * @see https://packaging.python.org/en/latest/specifications/glob-patterns/#valid-glob-patterns
   */
  "glob/braces": "error",
  /**
   * A bracket starts with `!` or `^`; there is no negation.
   * @see https://packaging.python.org/en/latest/specifications/glob-patterns/#valid-glob-patterns
   */
  "glob/negated-range": "error",
  /**
   * A `[` has no `]` before the next slash or the end.
   * @see https://packaging.python.org/en/latest/specifications/glob-patterns/#valid-glob-patterns
   */
  "glob/unclosed-bracket": "error",
  /**
   * A `]` has no `[` before it.
   * @see https://packaging.python.org/en/latest/specifications/glob-patterns/#valid-glob-patterns
   */
  "glob/unopened-bracket": "error",
  /**
   * A pair of brackets holds nothing.
   * @see https://packaging.python.org/en/latest/specifications/glob-patterns/#valid-glob-patterns
   */
  "glob/empty-bracket": "error",
  /**
   * A range ends at a lower code point than it starts.
   * @see https://packaging.python.org/en/latest/specifications/glob-patterns/#valid-glob-patterns
   */
  "glob/backwards-range": "error",
  /**
   * The pattern holds a character that the grammar does not have at that place.
   * @see https://packaging.python.org/en/latest/specifications/glob-patterns/#valid-glob-patterns
   */
  "glob/invalid-character": "error",
  /**
   * The pattern matches no file.
   * @see https://packaging.python.org/en/latest/specifications/glob-patterns/#valid-glob-patterns
   */
  "glob/no-match": "error",
  /**
   * A matched file is not UTF-8 text.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/#license-files
   */
  "glob/not-utf8": "error",
  /**
   * The pattern leads through a link to a place past the boundary, which is not read.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/#license-files
   */
  "glob/outside-boundary": "error",
  /**
   * A matched file, or a directory that the pattern reaches, cannot be read.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/#license-files
   */
  "glob/unreadable": "error",
  /**
   * A matched file is larger than `maxBytes`, or the walk passes `maxLinkedDirectories`.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/#license-files
   */
  "glob/limit-exceeded": "error",
} as const satisfies RuleTable;

/** One of this package's diagnostic codes. */
export type Code = keyof typeof RULES;
