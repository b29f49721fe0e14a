import type { CoreMetadata } from "@pymeta/core-metadata-parse";
import type { ParsedEntryPoint } from "@pymeta/entry-points";

/** What was read. An `egg` is an archive or a directory; an `egg-info` a directory or a file. */
export type DistributionKind = "wheel" | "sdist" | "egg" | "dist-info" | "egg-info";

/** The entries of `Import-Name` and `Import-Namespace`, and how they are known. */
export interface DistributionImports {
  origin: "declared" | "inferred";
  importNames: string[];
  importNamespaces?: string[];
}

/** A license file with its text. */
export interface LicenseFile {
  /** Where it lies, in the form of `files`. */
  file: string;
  /** Its `License-File` value. Absent for a file that was recognized by its name alone. */
  declaredAs?: string;
  text: string;
}

/** The fields of a wheel's `WHEEL` file. */
export interface WheelFile {
  wheelVersion?: string;
  generator?: string;
  rootIsPurelib?: boolean;
  tags: string[];
  build?: string;
}

/** An archive or an installed project. A key is absent where the answer is unknown or was not read. */
export interface Distribution {
  kind: DistributionKind;
  /** As `validateCoreMetadata` cleans it. Empty if the file holds no core metadata. */
  metadata: CoreMetadata;
  /** The file that `metadata` comes from, such as `fern-1.0.dist-info/METADATA`. */
  metadataFile: string;
  /** The content of `metadataFile`, of `pyprojectFile`, and of each file that a diagnostic names. */
  sources: ReadonlyMap<string, Uint8Array | string>;
  /** An archive's members, without directories, or the files that the installer recorded. */
  files?: string[];
  entryPoints?: ParsedEntryPoint[];
  imports?: DistributionImports;
  licenseFiles?: LicenseFile[];
  /** In a wheel. */
  wheel?: WheelFile;
  /** In an sdist: the `pyproject.toml` at its root. */
  pyprojectFile?: string;
  /** When installed: the directory that every file's name is relative to. */
  directory?: string;
  /** When installed: the tool that did it. */
  installer?: string;
  /** When installed in editable mode: the project's directory. */
  editableLocation?: string;
}
