import { type RuleTable, STRICT } from "@pymeta/diagnostics/internal";

/** This package's diagnostic codes and their severities. */
export const RULES = {
  /**
   * The requirement does not start with a valid project name.
   * @see https://packaging.python.org/en/latest/specifications/dependency-specifiers/#names
   */
  "requirement/invalid-name": "error",
  /**
   * An option, a comment, a path or a bare URL, which only a pip requirements file allows.
   * @see https://packaging.python.org/en/latest/specifications/dependency-specifiers/#grammar
   */
  "requirement/pip-syntax": "error",
  /**
   * The requirement does not follow the grammar.
   * @see https://packaging.python.org/en/latest/specifications/dependency-specifiers/#grammar
   */
  "requirement/syntax": "error",
  /**
   * The parentheses after the name hold no version clause.
   * @see https://packaging.python.org/en/latest/specifications/dependency-specifiers/#grammar
   */
  "requirement/empty-parentheses": STRICT,
  /**
   * An extra in brackets is not a valid name.
   * @see https://packaging.python.org/en/latest/specifications/dependency-specifiers/#extras
   */
  "requirement/invalid-extra": "error",
  /**
   * An extra in brackets is not in its normalized form.
   * @see https://packaging.python.org/en/latest/specifications/dependency-specifiers/#extras
   */
  "requirement/unnormalized-extra": "warning",
  /**
   * The URL has a character that must be percent-encoded, or a malformed host or port.
   * @see https://packaging.python.org/en/latest/specifications/dependency-specifiers/#complete-grammar
   */
  "requirement/invalid-url": STRICT,
  /**
   * The URL has a placeholder in braces, which only some build tools fill in.
   * @see https://packaging.python.org/en/latest/specifications/dependency-specifiers/#complete-grammar
   */
  "requirement/url-placeholder": "warning",
  /**
   * The URL has no scheme, so what it points to depends on the tool.
   * @see https://packaging.python.org/en/latest/specifications/dependency-specifiers/#grammar
   */
  "requirement/relative-url": "warning",
  /**
   * What looks like a marker is part of the URL, as no space comes before its `;`.
   * @see https://packaging.python.org/en/latest/specifications/dependency-specifiers/#whitespace
   */
  "requirement/marker-in-url": "warning",
  /**
   * The marker does not follow the grammar.
   * @see https://packaging.python.org/en/latest/specifications/dependency-specifiers/#grammar
   */
  "marker/syntax": "error",
  /**
   * Parentheses nest deeper than the `maxDepth` option allows.
   * @see https://packaging.python.org/en/latest/specifications/dependency-specifiers/#composing-marker-expressions
   */
  "marker/limit-exceeded": "error",
  /**
   * The marker names a field that the spec does not define.
   * @see https://packaging.python.org/en/latest/specifications/dependency-specifiers/#unknown-marker-fields
   */
  "marker/unknown-field": "error",
  /**
   * A field has its name from before PEP 508, such as `os.name`.
   * @see https://packaging.python.org/en/latest/specifications/dependency-specifiers/#defined-environment-marker-fields
   */
  "marker/legacy-field": STRICT,
  /**
   * `extras` or `dependency_groups` is used outside a lock file.
   * @see https://packaging.python.org/en/latest/specifications/dependency-specifiers/#defined-environment-marker-fields
   */
  "marker/lock-file-field": STRICT,
  /**
   * `extra` is used in the marker of a lock file.
   * @see https://packaging.python.org/en/latest/specifications/dependency-specifiers/#defined-environment-marker-fields
   */
  "marker/extra-in-lock-file": "error",
  /**
   * Both sides of a comparison are constants.
   * @see https://packaging.python.org/en/latest/specifications/dependency-specifiers/#marker-comparisons
   */
  "marker/no-field": STRICT,
  /**
   * Both sides of a comparison are fields.
   * @see https://packaging.python.org/en/latest/specifications/dependency-specifiers/#marker-comparisons
   */
  "marker/no-constant": "warning",
  /**
   * A string is compared with `<`, `<=`, `>` or `>=`.
   * @see https://packaging.python.org/en/latest/specifications/dependency-specifiers/#marker-comparisons
   */
  "marker/string-ordering": STRICT,
  /**
   * A string is compared with `~=` or `===`.
   * @see https://packaging.python.org/en/latest/specifications/dependency-specifiers/#marker-comparisons
   */
  "marker/string-version-operator": STRICT,
  /**
   * A version field is compared with a constant that makes no valid version clause.
   * @see https://packaging.python.org/en/latest/specifications/dependency-specifiers/#marker-comparisons
   */
  "marker/invalid-version": STRICT,
  /**
   * A version field is used with `in` or `not in`.
   * @see https://packaging.python.org/en/latest/specifications/dependency-specifiers/#marker-comparisons
   */
  "marker/version-containment": STRICT,
  /**
   * A set field is used other than on the right of `in` or `not in`, after a constant.
   * @see https://packaging.python.org/en/latest/specifications/dependency-specifiers/#marker-comparisons
   */
  "marker/set-operator": STRICT,
  /**
   * `extra` is used other than with `==` or `!=` and a constant.
   * @see https://packaging.python.org/en/latest/specifications/dependency-specifiers/#defined-environment-marker-fields
   */
  "marker/extra-operator": STRICT,
  /**
   * `extra` is compared with a constant that is not a valid name.
   * @see https://packaging.python.org/en/latest/specifications/dependency-specifiers/#extras
   */
  "marker/invalid-extra": STRICT,
  /**
   * `extra` is compared with a name that is not in its normalized form.
   * @see https://packaging.python.org/en/latest/specifications/dependency-specifiers/#extras
   */
  "marker/unnormalized-extra": "warning",
  /**
   * A constant has a backslash or a character outside ASCII, which tools read differently.
   * @see https://packaging.python.org/en/latest/specifications/dependency-specifiers/#user-supplied-constants
   */
  "marker/unportable-constant": "warning",
  /**
   * The answer depends on a field that the environment lacks.
   * @see https://packaging.python.org/en/latest/specifications/dependency-specifiers/#defined-environment-marker-fields
   */
  "marker/undefined-field": "error",
} as const satisfies RuleTable;
