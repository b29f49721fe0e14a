import { type RuleTable, STRICT } from "@pymeta/diagnostics/internal";

/** This package's diagnostic codes and their severities. */
export const RULES = {
  /**
   * The text is not a version in any spelling that the spec allows.
   * @see https://packaging.python.org/en/latest/specifications/version-specifiers/#public-version-identifiers
   */
  "version/invalid": "error",
  /**
   * A clause does not start with one of the eight comparison operators.
   * @see https://packaging.python.org/en/latest/specifications/version-specifiers/#version-specifiers
   */
  "specifier/invalid-operator": "error",
  /**
   * An operator is not followed by a valid version.
   * @see https://packaging.python.org/en/latest/specifications/version-specifiers/#version-specifiers
   */
  "specifier/invalid-version": "error",
  /**
   * `.*` follows a developmental or local version, or an operator other than `==` and `!=`.
   * @see https://packaging.python.org/en/latest/specifications/version-specifiers/#version-matching
   */
  "specifier/invalid-wildcard": "error",
  /**
   * A version with a local label follows `~=` or an ordered comparison.
   * @see https://packaging.python.org/en/latest/specifications/version-specifiers/#inclusive-ordered-comparison
   */
  "specifier/invalid-local": "error",
  /**
   * `~=` is followed by a version with a single release number.
   * @see https://packaging.python.org/en/latest/specifications/version-specifiers/#compatible-release
   */
  "specifier/invalid-compatible": "error",
  /**
   * Two clauses have no comma between them.
   * @see https://packaging.python.org/en/latest/specifications/version-specifiers/#version-specifiers
   */
  "specifier/missing-comma": "error",
  /**
   * A comma has no clause before it.
   * @see https://packaging.python.org/en/latest/specifications/version-specifiers/#version-specifiers
   */
  "specifier/empty-clause": STRICT,
  /**
   * `.*` follows a pre- or post-release, which the spec allows and Python's `packaging` refuses.
   * @see https://packaging.python.org/en/latest/specifications/version-specifiers/#version-matching
   */
  "specifier/unportable-wildcard": "warning",
} as const satisfies RuleTable;
