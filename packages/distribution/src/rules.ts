import { type RuleTable, STRICT } from "@pymeta/diagnostics/internal";

const ADVICE = { consumer: "off", publisher: "warning" } as const;
const PUBLISHER_ONLY = { consumer: "off", publisher: "error" } as const;

/** This package's diagnostic codes. */
export const RULES = {
  /**
   * The name does not have the parts or the extension of a wheel's or an sdist's name.
   * @see https://packaging.python.org/en/latest/specifications/binary-distribution-format/#file-name-convention
   */
  "filename/malformed": "error",
  /**
   * The first part of the file name is not a project name.
   * @see https://packaging.python.org/en/latest/specifications/binary-distribution-format/#file-name-convention
   */
  "filename/invalid-name": "error",
  /**
   * The version in the file name is not a valid version.
   * @see https://packaging.python.org/en/latest/specifications/binary-distribution-format/#file-name-convention
   */
  "filename/invalid-version": "error",
  /**
   * The build tag does not start with a digit.
   * @see https://packaging.python.org/en/latest/specifications/binary-distribution-format/#file-name-convention
   */
  "filename/invalid-build-tag": "error",
  /**
   * A compatibility tag is empty or holds a character that no tag can.
   * @see https://packaging.python.org/en/latest/specifications/binary-distribution-format/#file-name-convention
   */
  "filename/invalid-tag": "error",
  /**
   * More than one hyphen could be the one between the name and the version.
   * @see https://packaging.python.org/en/latest/specifications/source-distribution-format/#source-distribution-file-name
   */
  "filename/ambiguous": "error",
  /**
   * The project name in a wheel's file name is not normalized.
   * @see https://packaging.python.org/en/latest/specifications/binary-distribution-format/#escaping-and-unicode
   */
  "filename/unnormalized-name": ADVICE,
  /**
   * The version in a wheel's file name is not normalized.
   * @see https://packaging.python.org/en/latest/specifications/binary-distribution-format/#escaping-and-unicode
   */
  "filename/unnormalized-version": ADVICE,
  /**
   * An sdist's file name is not its normalized name and version with `.tar.gz`.
   * @see https://packaging.python.org/en/latest/specifications/source-distribution-format/#source-distribution-file-name
   */
  "filename/legacy-sdist": STRICT,
  /**
   * An archive could be read, but installers cannot take its file name apart.
   * @see https://packaging.python.org/en/latest/specifications/binary-distribution-format/#file-name-convention
   */
  "filename/unusable": STRICT,
  /**
   * The file name gives another project or version than the metadata does.
   * @see https://packaging.python.org/en/latest/specifications/source-distribution-format/#source-distribution-file-name
   */
  "filename/mismatch": STRICT,
  /**
   * PyPI takes no wheels for this platform tag.
   * @see https://github.com/pypi/warehouse/blob/6b62157124ab7865029afeeadf282bce27d601d9/warehouse/forklift/legacy.py
   */
  "filename/pypi-platform": "error",
  /**
   * The file is not a ZIP or tar archive, or is compressed in a way that is not read.
   * @see https://packaging.python.org/en/latest/specifications/source-distribution-format/#source-distribution-file-format
   */
  "archive/unknown-format": "error",
  /**
   * The archive's format is not the one that its extension stands for.
   * @see https://packaging.python.org/en/latest/specifications/source-distribution-format/#source-distribution-file-format
   */
  "archive/mislabelled": STRICT,
  /**
   * The archive ends too early.
   * @see https://packaging.python.org/en/latest/specifications/source-distribution-format/#source-distribution-file-format
   */
  "archive/truncated": "error",
  /**
   * The archive's structure, compressed data or checksum is wrong.
   * @see https://packaging.python.org/en/latest/specifications/source-distribution-format/#source-distribution-file-format
   */
  "archive/corrupt": "error",
  /**
   * A member is encrypted.
   * @see https://packaging.python.org/en/latest/specifications/binary-distribution-format/#file-format
   */
  "archive/encrypted": "error",
  /**
   * A member that is needed is neither stored nor deflated.
   * @see https://packaging.python.org/en/latest/specifications/binary-distribution-format/#file-format
   */
  "archive/unsupported-compression": "error",
  /**
   * The archive is past `maxMembers` or `maxInflatedBytes`.
   * @see https://packaging.python.org/en/latest/specifications/source-distribution-format/#further-hints
   */
  "archive/limit-exceeded": "error",
  /**
   * The archive has stray data or contradicts itself, so tools may read it differently.
   * @see https://github.com/pypi/warehouse/blob/6b62157124ab7865029afeeadf282bce27d601d9/warehouse/utils/zipfiles.py
   */
  "archive/irregular": "warning",
  /**
   * Two members have the same path.
   * @see https://packaging.python.org/en/latest/specifications/source-distribution-format/#further-hints
   */
  "archive/duplicate-member": STRICT,
  /**
   * A member would be unpacked outside the destination directory.
   * @see https://packaging.python.org/en/latest/specifications/source-distribution-format/#unpacking-without-the-data-filter
   */
  "archive/escaping-member": "error",
  /**
   * A member's path has a leading slash, a `..` segment, a backslash or a control character.
   * @see https://packaging.python.org/en/latest/specifications/source-distribution-format/#unpacking-without-the-data-filter
   */
  "archive/irregular-path": STRICT,
  /**
   * A member's path is not UTF-8.
   * @see https://packaging.python.org/en/latest/specifications/binary-distribution-format/#escaping-and-unicode
   */
  "archive/path-encoding": STRICT,
  /**
   * A link points outside the destination directory.
   * @see https://packaging.python.org/en/latest/specifications/source-distribution-format/#unpacking-without-the-data-filter
   */
  "archive/escaping-link": STRICT,
  /**
   * A link points to nothing in the archive.
   * @see https://packaging.python.org/en/latest/specifications/source-distribution-format/#unpacking-without-the-data-filter
   */
  "archive/dangling-link": "warning",
  /**
   * A member is a device or a pipe.
   * @see https://packaging.python.org/en/latest/specifications/source-distribution-format/#unpacking-without-the-data-filter
   */
  "archive/special-file": STRICT,
  /**
   * PyPI refuses the way in which the archive is packed.
   * @see https://github.com/pypi/warehouse/blob/6b62157124ab7865029afeeadf282bce27d601d9/warehouse/utils/zipfiles.py
   */
  "archive/pypi-refused": "error",
  /**
   * The file is larger than PyPI allows a project by default.
   * @see https://github.com/pypi/warehouse/blob/6b62157124ab7865029afeeadf282bce27d601d9/warehouse/forklift/legacy.py
   */
  "archive/pypi-size": "warning",
  /**
   * A file or directory could not be read.
   * @see https://packaging.python.org/en/latest/specifications/recording-installed-packages/#the-dist-info-directory
   */
  "distribution/unreadable": "error",
  /**
   * A file, or the license files together, are larger than `maxBytes`; a list such as `RECORD` has more lines than `maxMembers`; or the metadata's directory has a name over 255 characters.
   * @see https://packaging.python.org/en/latest/specifications/source-distribution-format/#further-hints
   */
  "distribution/limit-exceeded": "error",
  /**
   * There is no `METADATA` or `PKG-INFO` where it belongs.
   * @see https://packaging.python.org/en/latest/specifications/recording-installed-packages/#the-metadata-file
   */
  "distribution/missing-metadata": "error",
  /**
   * Several directories hold metadata, and the file name does not single one out.
   * @see https://packaging.python.org/en/latest/specifications/binary-distribution-format/#file-contents
   */
  "distribution/ambiguous-metadata": "error",
  /**
   * A wheel has a second `.dist-info` directory at its root.
   * @see https://packaging.python.org/en/latest/specifications/binary-distribution-format/#file-contents
   */
  "distribution/several-dist-info": STRICT,
  /**
   * A directory is named for another project or version than the metadata gives.
   * @see https://packaging.python.org/en/latest/specifications/recording-installed-packages/#the-dist-info-directory
   */
  "distribution/directory-mismatch": STRICT,
  /**
   * The name or version in a directory's name is not normalized.
   * @see https://packaging.python.org/en/latest/specifications/recording-installed-packages/#the-dist-info-directory
   */
  "distribution/unnormalized-directory": PUBLISHER_ONLY,
  /**
   * The metadata version is below 2.2 in an sdist, or below 1.1 in a `.dist-info` directory.
   * @see https://packaging.python.org/en/latest/specifications/source-distribution-format/#source-distribution-file-format
   */
  "distribution/old-metadata-version": PUBLISHER_ONLY,
  /**
   * An sdist's members do not all lie in one directory.
   * @see https://packaging.python.org/en/latest/specifications/source-distribution-format/#source-distribution-file-format
   */
  "distribution/top-level": STRICT,
  /**
   * An sdist has no `pyproject.toml`, so it is in the legacy format.
   * @see https://packaging.python.org/en/latest/specifications/source-distribution-format/#source-distribution-file-format
   */
  "distribution/missing-pyproject": ADVICE,
  /**
   * A wheel has no `WHEEL` file.
   * @see https://packaging.python.org/en/latest/specifications/binary-distribution-format/#the-dist-info-directory
   */
  "distribution/missing-wheel-file": STRICT,
  /**
   * A field of `WHEEL` is missing or malformed.
   * @see https://packaging.python.org/en/latest/specifications/binary-distribution-format/#file-contents
   */
  "distribution/invalid-wheel-file": STRICT,
  /**
   * `Wheel-Version` has a minor version that is not known yet.
   * @see https://packaging.python.org/en/latest/specifications/binary-distribution-format/#file-contents
   */
  "distribution/newer-minor-wheel-version": "warning",
  /**
   * `Wheel-Version` has a major version that is not known yet.
   * @see https://packaging.python.org/en/latest/specifications/binary-distribution-format/#file-contents
   */
  "distribution/newer-major-wheel-version": "error",
  /**
   * The tags or the build tag in `WHEEL` are not those in the file name.
   * @see https://packaging.python.org/en/latest/specifications/binary-distribution-format/#file-contents
   */
  "distribution/wheel-tag-mismatch": "warning",
  /**
   * Something in the `.data` directory has no place to be installed to.
   * @see https://packaging.python.org/en/latest/specifications/binary-distribution-format/#the-data-directory
   */
  "distribution/invalid-data-directory": STRICT,
  /**
   * The `scripts` directory holds something other than a regular file.
   * @see https://packaging.python.org/en/latest/specifications/binary-distribution-format/#file-contents
   */
  "distribution/irregular-script": "warning",
  /**
   * A wheel holds bytecode, a setup script, an installer's file or an unknown `.dist-info` subdirectory.
   * @see https://packaging.python.org/en/latest/specifications/binary-distribution-format/#file-contents
   */
  "distribution/unwanted-file": ADVICE,
  /**
   * A wheel holds the deprecated `RECORD.jws` or `RECORD.p7s`.
   * @see https://packaging.python.org/en/latest/specifications/binary-distribution-format/#the-dist-info-directory
   */
  "distribution/signature-file": PUBLISHER_ONLY,
  /**
   * A wheel has no `RECORD` file.
   * @see https://packaging.python.org/en/latest/specifications/binary-distribution-format/#the-dist-info-directory
   */
  "distribution/missing-record": STRICT,
  /**
   * A row of `RECORD` is not a path, a hash and a size.
   * @see https://packaging.python.org/en/latest/specifications/recording-installed-packages/#the-record-file
   */
  "distribution/invalid-record": STRICT,
  /**
   * A wheel's `RECORD` gives a file no hash, or one weaker than SHA-256.
   * @see https://packaging.python.org/en/latest/specifications/binary-distribution-format/#the-dist-info-directory
   */
  "distribution/weak-hash": STRICT,
  /**
   * `RECORD` leaves a file out, lists one that is not there, or gives a wrong size.
   * @see https://packaging.python.org/en/latest/specifications/binary-distribution-format/#the-dist-info-directory
   */
  "distribution/record-mismatch": STRICT,
  /**
   * From metadata 2.4, a `License-File` is not at its place.
   * @see https://packaging.python.org/en/latest/specifications/binary-distribution-format/#the-dist-info-licenses-directory
   */
  "distribution/missing-license-file": STRICT,
  /**
   * Before metadata 2.4, a `License-File` is in none of the places that tools used.
   * @see https://packaging.python.org/en/latest/specifications/binary-distribution-format/#the-dist-info-licenses-directory
   */
  "distribution/missing-legacy-license-file": "warning",
  /**
   * A license file is not UTF-8.
   * @see https://peps.python.org/pep-0639/#add-license-file-field
   */
  "distribution/license-encoding": STRICT,
  /**
   * A wheel of metadata 2.4 or later names no license file. Only the option `index` reports it.
   * @see https://peps.python.org/pep-0639/#add-license-file-field
   */
  "distribution/no-license-file": "warning",
  /**
   * No file provides a declared import name.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#import-name-multiple-use
   */
  "distribution/missing-import-name": "warning",
  /**
   * The files provide an import name that the declared names leave out.
   * @see https://packaging.python.org/en/latest/specifications/core-metadata/#import-name-multiple-use
   */
  "distribution/undeclared-import-name": ADVICE,
  /**
   * A section heading of `requires.txt` is not an extra with an optional marker.
   * @see https://setuptools.pypa.io/en/latest/deprecated/python_eggs.html
   */
  "distribution/invalid-requires": "error",
  /**
   * `direct_url.json` is not an object with a URL, or an editable one names no local directory.
   * @see https://packaging.python.org/en/latest/specifications/recording-installed-packages/#the-direct-url-json-file
   */
  "distribution/invalid-direct-url": "warning",
  /**
   * PyPI refuses this kind of distribution, or does not find its files where it looks.
   * @see https://github.com/pypi/warehouse/blob/6b62157124ab7865029afeeadf282bce27d601d9/warehouse/forklift/legacy.py
   */
  "distribution/pypi-refused": "error",
} as const satisfies RuleTable;

/** One of this package's codes. */
export type Code = keyof typeof RULES;
