import type { RuleTable } from "@pymeta/diagnostics/internal";
import type { Code as SpecCode } from "../rules.js";

/** The codes of the `/pypi` entry. */
export const RULES = {
  /**
   * PyPI does not accept this metadata version yet.
   * @see https://github.com/pypi/warehouse/blob/6b62157124ab7865029afeeadf282bce27d601d9/warehouse/forklift/metadata.py
   */
  "pypi/unsupported-metadata-version": "error",
  /**
   * The version has a local label, such as `+cpu`.
   * @see https://github.com/pypi/warehouse/blob/6b62157124ab7865029afeeadf282bce27d601d9/warehouse/forklift/metadata.py
   */
  "pypi/local-version": "error",
  /**
   * The summary is longer than 512 characters.
   * @see https://github.com/pypi/warehouse/blob/6b62157124ab7865029afeeadf282bce27d601d9/warehouse/forklift/metadata.py
   */
  "pypi/summary-too-long": "error",
  /**
   * The first address of `Author-email` or `Maintainer-email` cannot receive mail.
   * @see https://github.com/pypi/warehouse/blob/6b62157124ab7865029afeeadf282bce27d601d9/warehouse/forklift/metadata.py
   */
  "pypi/invalid-email": "error",
  /**
   * A URL is not an http or https one.
   * @see https://github.com/pypi/warehouse/blob/6b62157124ab7865029afeeadf282bce27d601d9/warehouse/forklift/metadata.py
   */
  "pypi/invalid-url": "error",
  /**
   * A dependency is given by URL.
   * @see https://github.com/pypi/warehouse/blob/6b62157124ab7865029afeeadf282bce27d601d9/warehouse/forklift/metadata.py
   */
  "pypi/direct-url": "error",
  /**
   * A `Provides-Dist` gives its version with no operator.
   * @see https://github.com/pypi/warehouse/blob/6b62157124ab7865029afeeadf282bce27d601d9/warehouse/forklift/metadata.py
   */
  "pypi/bare-version": "error",
  /**
   * A classifier is not on PyPI's list.
   * @see https://github.com/pypi/warehouse/blob/6b62157124ab7865029afeeadf282bce27d601d9/warehouse/forklift/metadata.py
   */
  "pypi/unknown-classifier": "error",
  /**
   * PyPI has retired a classifier.
   * @see https://github.com/pypi/warehouse/blob/6b62157124ab7865029afeeadf282bce27d601d9/warehouse/forklift/metadata.py
   */
  "pypi/deprecated-classifier": "error",
} as const satisfies RuleTable;

/** One of the codes of the `/pypi` entry. */
export type Code = keyof typeof RULES;

/** Warnings for a publisher that PyPI's upload treats as errors. */
export const REFUSED_WARNINGS: readonly string[] = [
  "metadata/unknown-variant",
  "metadata/unresolved-license-file",
  "metadata/duplicate-url-label",
] satisfies SpecCode[];
