import { type RuleTable, STRICT } from "@pymeta/diagnostics/internal";

/** This package's diagnostic codes. */
export const RULES = {
  /**
   * The file is not valid TOML.
   * @see https://toml.io/en/v1.0.0
   */
  "toml/syntax": "error",
  /**
   * The file uses syntax that TOML 1.1 added, which `tomllib` before Python 3.15 refuses.
   * @see https://toml.io/en/v1.0.0
   */
  "toml/newer-syntax": "warning",
  /**
   * The file is not UTF-8.
   * @see https://toml.io/en/v1.0.0#spec
   */
  "toml/encoding": "error",
  /**
   * The file starts with a byte-order mark, which `tomllib` refuses.
   * @see https://toml.io/en/v1.0.0#spec
   */
  "toml/byte-order-mark": "warning",
  /**
   * The file is larger than `maxBytes`, has too many items for it, or nests deeper than `maxDepth`.
   * @see https://toml.io/en/v1.0.0
   */
  "toml/limit-exceeded": "error",
  /**
   * A value has another TOML type than the spec gives it.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/
   */
  "pyproject/invalid-type": "error",
  /**
   * A table lacks a key that it must have.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/
   */
  "pyproject/missing-key": "error",
  /**
   * A table of the spec has a key that the spec does not define.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/#declaring-project-metadata-the-project-table
   */
  "pyproject/unknown-key": STRICT,
  /**
   * A top-level key is none of the specified tables, and so is reserved.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/
   */
  "pyproject/reserved-table": "warning",
  /**
   * What looks like a key of `[project]` stands below the header of one of its sub-tables.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/#declaring-project-metadata-the-project-table
   */
  "pyproject/stranded-key": "warning",
  /**
   * A setting stands directly in `[tool]`, not in a tool's own table.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/#arbitrary-tool-configuration-the-tool-table
   */
  "pyproject/tool-not-a-table": "warning",
  /**
   * `build-backend` is not `module` or `module:object`.
   * @see https://peps.python.org/pep-0517/#source-trees
   */
  "pyproject/invalid-build-backend": "error",
  /**
   * A `backend-path` entry leads out of the project.
   * @see https://peps.python.org/pep-0517/#in-tree-build-backends
   */
  "pyproject/invalid-backend-path": "error",
  /**
   * `backend-path` is given without a `build-backend` to load from it.
   * @see https://peps.python.org/pep-0517/#in-tree-build-backends
   */
  "pyproject/backend-path-without-backend": "warning",
  /**
   * `description` has more than one line. The lines are joined.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/#description
   */
  "pyproject/multiline-description": "warning",
  /**
   * A `readme` or `license` table has both `file` and `text`.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/#readme
   */
  "pyproject/file-and-text": "error",
  /**
   * The content type of the readme does not follow from its suffix.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/#readme
   */
  "pyproject/unknown-readme-suffix": "error",
  /**
   * The path of a readme or a license file is empty or absolute.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/#readme
   */
  "pyproject/invalid-path": "error",
  /**
   * `license` is a table, which PEP 639 deprecated.
   * @see https://peps.python.org/pep-0639/#deprecate-license-key-table-subkeys
   */
  "pyproject/deprecated-license-table": "warning",
  /**
   * `license` is a table although `license-files` is present.
   * @see https://peps.python.org/pep-0639/#deprecate-license-key-table-subkeys
   */
  "pyproject/license-table-with-files": STRICT,
  /**
   * The name of an author or a maintainer has a comma. It is written in quotes.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/#authors-maintainers
   */
  "pyproject/comma-in-name": "warning",
  /**
   * The name of an author or a maintainer has a line break or another control character.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/#authors-maintainers
   */
  "pyproject/invalid-person-name": "error",
  /**
   * An `email` is not one address.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/#authors-maintainers
   */
  "pyproject/invalid-email": STRICT,
  /**
   * A `name` or an `email` is empty, and is left out.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/#authors-maintainers
   */
  "pyproject/empty-person-value": "warning",
  /**
   * A keyword has a comma, so core metadata reads it as several.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/#keywords
   */
  "pyproject/comma-in-keyword": "warning",
  /**
   * A key of `optional-dependencies` is not normalized. It is written normalized.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/#optional-dependencies
   */
  "pyproject/unnormalized-extra": "warning",
  /**
   * `[project.entry-points]` has a `console_scripts` or `gui_scripts` table.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/#entry-points
   */
  "pyproject/script-group": "error",
  /**
   * An entry point group has a table inside it.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/#entry-points
   */
  "pyproject/nested-entry-points": "error",
  /**
   * The `pyproject.toml`, or a file that it names, does not exist or was not given.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/#readme
   */
  "pyproject/missing-file": "error",
  /**
   * The `pyproject.toml`, or a file that it names, is no regular file or cannot be read.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/#readme
   */
  "pyproject/unreadable-file": "error",
  /**
   * A readme or a legacy license file is not UTF-8 text.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/#readme
   */
  "pyproject/not-utf8": "error",
  /**
   * A path leaves the project's directory, so an sdist will lack the file.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/#readme
   */
  "pyproject/file-above-project": "warning",
  /**
   * A path leads past the boundary, so the file is not read.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/#readme
   */
  "pyproject/outside-boundary": "error",
  /**
   * A file that the project names is larger than `maxBytes`, or a key is longer than 255 characters.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/#readme
   */
  "pyproject/limit-exceeded": "error",
  /**
   * Core metadata needs a version, but `version` is dynamic and has no value yet.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/#dynamic
   */
  "pyproject/unresolved-version": "error",
  /**
   * Core metadata was asked of a file with no `[project]` table, in which every key is dynamic.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/#declaring-project-metadata-the-project-table
   */
  "pyproject/no-project-table": "error",
  /**
   * Built metadata lacks a value that the project declares statically.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/#dynamic
   */
  "pyproject/not-in-metadata": "error",
  /**
   * Built metadata has only the first author or maintainer, as Poetry writes it.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/#authors-maintainers
   */
  "pyproject/first-person-only": "warning",
  /**
   * Built metadata has another value than the project declares statically.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/#dynamic
   */
  "pyproject/differs-in-metadata": "error",
  /**
   * Built metadata has a requirement or an extra that the project neither declares nor leaves dynamic.
   * @see https://packaging.python.org/en/latest/specifications/pyproject-toml/#dynamic
   */
  "pyproject/added-in-metadata": "warning",
} as const satisfies RuleTable;

/** One of this package's codes. */
export type Code = keyof typeof RULES;
