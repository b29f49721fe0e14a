import type { RuleTable } from "@pymeta/diagnostics/internal";

/** The diagnostic codes of this package. */
export const RULES = {
  /**
   * The license expression is empty or only white space.
   * @see https://packaging.python.org/en/latest/specifications/license-expression/#specification
   */
  "spdx/empty": "error",
  /**
   * A name is neither on the SPDX License List nor a `LicenseRef-`.
   * @see https://packaging.python.org/en/latest/specifications/license-expression/#specification
   */
  "spdx/unknown-license": "error",
  /**
   * The name after `WITH` is not an exception of the SPDX License List.
   * @see https://packaging.python.org/en/latest/specifications/license-expression/#specification
   */
  "spdx/unknown-exception": "error",
  /**
   * A custom identifier is not `LicenseRef-` and then ASCII letters, digits, `.` and `-`.
   * @see https://packaging.python.org/en/latest/specifications/license-expression/#specification
   */
  "spdx/invalid-license-ref": "error",
  /**
   * A `DocumentRef-` points into an SPDX document, which Python metadata does not allow.
   * @see https://packaging.python.org/en/latest/specifications/license-expression/#specification
   */
  "spdx/document-ref": "error",
  /**
   * Running text, such as the license itself, stands in place of an expression.
   * @see https://packaging.python.org/en/latest/specifications/license-expression/#specification
   */
  "spdx/license-text": "error",
  /**
   * An operator or a pair of parentheses lacks its license or exception.
   * @see https://spdx.github.io/spdx-spec/v2.2.2/SPDX-license-expressions/
   */
  "spdx/missing-operand": "error",
  /**
   * Two operands have no operator between them.
   * @see https://spdx.github.io/spdx-spec/v2.2.2/SPDX-license-expressions/
   */
  "spdx/missing-operator": "error",
  /**
   * A `+` follows a space or a `LicenseRef-`.
   * @see https://spdx.github.io/spdx-spec/v2.2.2/SPDX-license-expressions/
   */
  "spdx/misplaced-plus": "error",
  /**
   * `WITH` follows a parenthesis or another exception.
   * @see https://spdx.github.io/spdx-spec/v2.2.2/SPDX-license-expressions/
   */
  "spdx/misplaced-with": "error",
  /**
   * A parenthesis has no partner.
   * @see https://spdx.github.io/spdx-spec/v2.2.2/SPDX-license-expressions/
   */
  "spdx/unbalanced-parenthesis": "error",
  /**
   * Parentheses nest deeper than `maxDepth`.
   * @see https://packaging.python.org/en/latest/specifications/license-expression/#specification
   */
  "spdx/limit-exceeded": "error",
  /**
   * The SPDX License List marks the identifier as deprecated.
   * @see https://peps.python.org/pep-0639/#add-license-expression-field
   */
  "spdx/deprecated-id": "warning",
  /**
   * Legacy license text or a classifier leaves the version or variant open.
   * @see https://peps.python.org/pep-0639/appendix-mapping-classifiers/
   */
  "spdx/ambiguous-license": "warning",
  /**
   * Legacy metadata names a kind of terms, such as public domain or freeware, and no license.
   * @see https://peps.python.org/pep-0639/appendix-mapping-classifiers/
   */
  "spdx/generic-license": "warning",
  /**
   * Legacy license text or a classifier maps to no SPDX identifier.
   * @see https://peps.python.org/pep-0639/appendix-mapping-classifiers/
   */
  "spdx/unrecognized-license": "warning",
  /**
   * A classifier names a license that the legacy license text does not.
   * @see https://peps.python.org/pep-0639/#converting-legacy-metadata
   */
  "spdx/conflicting-licenses": "warning",
  /**
   * Several license classifiers do not say whether all apply or there is a choice.
   * @see https://peps.python.org/pep-0639/appendix-mapping-classifiers/
   */
  "spdx/several-classifiers": "warning",
  /**
   * A license classifier is ignored in favour of its child.
   * @see https://peps.python.org/pep-0639/appendix-mapping-classifiers/
   */
  "spdx/parent-classifier": "warning",
} as const satisfies RuleTable;

/** One of those codes. */
export type Code = keyof typeof RULES;
