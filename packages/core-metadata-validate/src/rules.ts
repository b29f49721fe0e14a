import { type RuleTable, STRICT } from "@pymeta/diagnostics/internal";

// What only the author can mend, and costs a reader nothing.
const ADVICE = { consumer: "off", publisher: "warning" } as const;

/** This package's diagnostic codes. */
export const RULES = {
  /**
   * `Metadata-Version`, `Name` or `Version` is missing or empty.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/
   */
  "metadata/missing-field": "error",
  /**
   * `Metadata-Version` is not two numbers with a period between them.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#metadata-version
   */
  "metadata/invalid-metadata-version": "error",
  /**
   * `Metadata-Version` is one that the spec skipped, such as 2.0, which reads as 2.1.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#metadata-version
   */
  "metadata/undefined-metadata-version": STRICT,
  /**
   * `Metadata-Version` is later than the newest that pymeta knows.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#metadata-version
   */
  "metadata/newer-minor-version": "warning",
  /**
   * `Metadata-Version` has a later major version than the newest that pymeta knows.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#metadata-version
   */
  "metadata/newer-major-version": "error",
  /**
   * A field was added in a later metadata version than the declared one.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#metadata-version
   */
  "metadata/field-too-new": STRICT,
  /**
   * The spec does not define the field. It is kept in `unparsed`.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/
   */
  "metadata/unknown-field": STRICT,
  /**
   * The field is deprecated in the declared metadata version.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#deprecated-fields
   */
  "metadata/deprecated-field": "warning",
  /**
   * A value is `UNKNOWN`, which old tools wrote for no value. It is left out of the cleaned model.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/
   */
  "metadata/placeholder": ADVICE,
  /**
   * A field that holds one line, such as `Summary`, has a line break.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#summary
   */
  "metadata/line-break": STRICT,
  /**
   * `Name` is not a valid project name.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#name
   */
  "metadata/invalid-name": "error",
  /**
   * `Name` is not a valid project name, in metadata from before 2.1 restricted it.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#name
   */
  "metadata/legacy-name": STRICT,
  /**
   * `Version` is valid, but not in its normal form.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#version
   */
  "metadata/unnormalized-version": ADVICE,
  /**
   * `Dynamic` names no core metadata field.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#dynamic-multiple-use
   */
  "metadata/dynamic-unknown-field": STRICT,
  /**
   * `Dynamic` names `Name`, `Version` or `Metadata-Version`.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#dynamic-multiple-use
   */
  "metadata/dynamic-required-field": STRICT,
  /**
   * The description's type is not `text/plain`, `text/x-rst` or `text/markdown`.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#description-content-type
   */
  "metadata/unknown-content-type": STRICT,
  /**
   * A parameter of the content type is malformed or repeated.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#description-content-type
   */
  "metadata/invalid-content-type-parameter": STRICT,
  /**
   * The description's charset is not UTF-8.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#description-content-type
   */
  "metadata/invalid-charset": STRICT,
  /**
   * The Markdown variant is neither `GFM` nor `CommonMark`, so `GFM` is assumed.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#description-content-type
   */
  "metadata/unknown-variant": "warning",
  /**
   * A name is written as an RFC 2047 word, which many tools show undecoded.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#author-email
   */
  "metadata/encoded-word": ADVICE,
  /**
   * A maintainer field repeats the author field.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#maintainer
   */
  "metadata/maintainer-is-author": ADVICE,
  /**
   * `License` stands beside `License-Expression`, and is disregarded.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#license
   */
  "metadata/license-beside-expression": STRICT,
  /**
   * `License-Expression` is valid, but not in its canonical form.
   * @see https://peps.python.org/pep-0639/#add-license-expression-field
   */
  "metadata/unnormalized-license": ADVICE,
  /**
   * A `License ::` classifier stands beside a license expression.
   * @see https://peps.python.org/pep-0639/#deprecate-license-classifiers
   */
  "metadata/classifier-beside-expression": "warning",
  /**
   * A `License ::` classifier is used in metadata 2.4 or later.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#classifier-multiple-use
   */
  "metadata/deprecated-license-classifier": ADVICE,
  /**
   * A `License-File` is empty or absolute, or has a backslash or a `..` segment.
   * @see https://peps.python.org/pep-0639/#add-license-file-field
   */
  "metadata/invalid-license-file": STRICT,
  /**
   * A `License-File` has a wildcard, a `.` segment or an empty one.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#license-file-multiple-use
   */
  "metadata/unresolved-license-file": "warning",
  /**
   * What follows the semicolon in `Classifier` or `Requires-External` is not a marker.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#requires-external-multiple-use
   */
  "metadata/invalid-marker": STRICT,
  /**
   * A `Requires-Dist` has parentheses around its versions, which tools should no longer write.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#requires-dist-multiple-use
   */
  "metadata/parenthesised-specifier": ADVICE,
  /**
   * `Requires-Python` is followed by a marker.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#requires-python
   */
  "metadata/marker-in-requires-python": "error",
  /**
   * `Provides-Dist` is used, but does not include the project itself.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#provides-dist-multiple-use
   */
  "metadata/provides-dist-without-self": ADVICE,
  /**
   * `Requires`, `Provides` or `Obsoletes` is not a module's name with optional strict versions.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#requires
   */
  "metadata/invalid-module": STRICT,
  /**
   * A `Provides-Extra` is not a valid name. It is left out of the cleaned model.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#provides-extra-multiple-use
   */
  "metadata/invalid-extra": STRICT,
  /**
   * A `Provides-Extra` is not normalized. The cleaned model has it normalized.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#provides-extra-multiple-use
   */
  "metadata/unnormalized-extra": "warning",
  /**
   * Two `Provides-Extra` entries are the same once normalized.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#provides-extra-multiple-use
   */
  "metadata/clashing-extras": STRICT,
  /**
   * A marker names an extra that no `Provides-Extra` declares.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#provides-extra-multiple-use
   */
  "metadata/undeclared-extra": "warning",
  /**
   * A `Project-URL` lacks its label or its URL.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#project-url-multiple-use
   */
  "metadata/incomplete-project-url": STRICT,
  /**
   * A URL's label is longer than 32 characters, or has a comma.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#project-url-multiple-use
   */
  "metadata/invalid-url-label": STRICT,
  /**
   * Two URLs have the same label, and tools that keep URLs by label lose one.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#project-url-multiple-use
   */
  "metadata/duplicate-url-label": "warning",
  /**
   * A URL has no scheme, or has a space.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#project-url-multiple-use
   */
  "metadata/invalid-url": "warning",
} as const satisfies RuleTable;

/** One of this package's codes. */
export type Code = keyof typeof RULES;
