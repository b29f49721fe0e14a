import type { RuleTable } from "@pymeta/diagnostics/internal";

/** This package's diagnostic codes and their severities. */
export const RULES = {
  /**
   * `dynamic`, or a value to be merged, does not have the type that its key takes.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/#dynamic
   */
  "dynamic/invalid-type": "error",
  /**
   * A key that is listed in `dynamic`, or provided, is not a key of `[project]`.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/#dynamic
   */
  "dynamic/unknown-key": "error",
  /**
   * `dynamic` lists a key twice.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/#dynamic
   */
  "dynamic/repeated-key": "warning",
  /**
   * `name` is listed in `dynamic`.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/#dynamic
   */
  "dynamic/name": "error",
  /**
   * `version` is neither given nor listed in `dynamic`.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/#dynamic
   */
  "dynamic/missing-version": "error",
  /**
   * A key that holds a single value is both given and listed in `dynamic`.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/#dynamic
   */
  "dynamic/static-and-dynamic": "error",
  /**
   * A value is provided for a key that `dynamic` does not list.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/#dynamic
   */
  "dynamic/not-listed": "error",
  /**
   * A provided value would change an entry that is already there.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/#dynamic
   */
  "dynamic/entry-changed": "error",
  /**
   * Nothing provides a key that is listed in `dynamic`.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/#dynamic
   */
  "dynamic/not-provided": "error",
  /**
   * A key is both static and dynamic, and the build tool does not support extending it.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/#dynamic
   */
  "dynamic/cannot-extend": "error",
  /**
   * A provider threw, or returned something other than the keys that it declares.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/#dynamic
   */
  "dynamic/provider-failed": "error",
  /**
   * A provider says that the version can differ between an sdist and its wheels.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#dynamic-multiple-use
   */
  "dynamic/version-varies": "error",
  /**
   * A wheel has another value than the one that its sdist promises.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#dynamic-multiple-use
   */
  "dynamic/field-changed": "error",
  /**
   * A wheel lacks a value that its sdist promises.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#dynamic-multiple-use
   */
  "dynamic/field-removed": "error",
  /**
   * A wheel adds a value to a field that its sdist does not mark `Dynamic`.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#dynamic-multiple-use
   */
  "dynamic/field-added": "error",
  /**
   * A wheel has the values that its sdist promises in another order.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#dynamic-multiple-use
   */
  "dynamic/field-reordered": "error",
  /**
   * An sdist's `Metadata-Version` is missing, malformed or below 2.2, so only its name and version count as promised.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#dynamic-multiple-use
   */
  "dynamic/unknown-promises": "warning",
  /**
   * The sdist that a wheel is built from has another name or version than the project.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#dynamic-multiple-use
   */
  "dynamic/other-project": "error",
  /**
   * A setting of a shipped provider is missing or cannot be used.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/#dynamic
   */
  "dynamic/invalid-settings": "error",
  /**
   * A shipped provider did not find its file, a match for its pattern, or an installed version.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/#dynamic
   */
  "dynamic/value-not-found": "error",
} as const satisfies RuleTable;

/** A diagnostic code of this package. */
export type Code = keyof typeof RULES;
