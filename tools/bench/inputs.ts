import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseCoreMetadata } from "@pymeta/core-metadata-parse";
import { validateCoreMetadata } from "@pymeta/core-metadata-validate";
import { parseRequirement } from "@pymeta/dependency-specifiers";
import { normalizeName } from "@pymeta/name-normalization";
import { parsePyproject } from "@pymeta/pyproject";
import { parseVersion } from "@pymeta/version-specifiers";
import { METADATA_FILE } from "../peers/files.js";

/** The files that a benchmark is made from. */
export interface Corpus {
  metadata: Buffer[];
  pyprojects: Buffer[];
}

/** The values that each side reads from `values.json`. */
export interface Values {
  requirements: string[];
  versions: string[];
  /** For each pyproject.toml, the readme and license files that it names. */
  projectFiles: string[][];
}

/** Writes a file, and the directories above it. */
export function put(path: string, content: string | Uint8Array): string {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

/** Reads the metadata and TOML files below a directory. */
export function readCorpus(directory: string): Corpus {
  const paths = readdirSync(directory, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => [entry.name, join(entry.parentPath, entry.name)] as const)
    .sort();
  const read = (pattern: RegExp): Buffer[] =>
    paths.filter(([name]) => pattern.test(name)).map(([, path]) => readFileSync(path));
  return { metadata: read(METADATA_FILE), pyprojects: read(/\.toml$/) };
}

/** The files that a pyproject.toml names, with one match for each pattern. */
export function listNamedFiles(pyproject: Buffer): string[] {
  const project = parsePyproject(pyproject).value?.project ?? {};
  const { readme, license, "license-files": patterns = [] } = project;
  return [
    typeof readme === "string" ? readme : readme?.file,
    typeof license === "string" ? undefined : license?.file,
    ...patterns.map((pattern) => pattern.replace(/\[(.)[^\]]*\]/g, "$1").replace(/[*?]+/g, "x")),
  ].filter((file) => file !== undefined);
}

/** Lays out what every side reads: `metadata/`, `pyproject/` and `values.json`. */
export function stageInputs({ metadata, pyprojects }: Corpus, directory: string): void {
  for (const [folder, files] of Object.entries({ metadata, pyproject: pyprojects })) {
    for (const [index, file] of files.entries()) put(join(directory, folder, `${index}`), file);
  }
  const models = metadata.map((file) => parseCoreMetadata(file).value ?? {});
  // An invalid one would time Python's exceptions, and not its parser.
  const requirements = models
    .flatMap((model) => model.requiresDist ?? [])
    .filter((text) => parseRequirement(text, { role: "publisher" }).ok);
  const pinned = requirements.flatMap((text) => text.split(";")[0]?.match(/(?<=[=<>])[\w.!+]+/g));
  const versions = [...models.map((model) => model.version), ...pinned].filter(
    (text): text is string => typeof text === "string" && parseVersion(text).ok,
  );
  const values: Values = { requirements, versions, projectFiles: pyprojects.map(listNamedFiles) };
  put(join(directory, "values.json"), JSON.stringify(values));
}

/** A metadata file with a suffix on its project's name. */
export function renamed(file: Buffer, suffix: string): Buffer {
  const text = file.toString("latin1").replace(/^Name: *[\w.-]+/m, (line) => line + suffix);
  return Buffer.from(text, "latin1");
}

/** Installs `count` projects of different names, with copies where the files are too few. */
export function stageEnvironment(files: Buffer[], count: number, site: string): void {
  const valid = files.filter(
    (file) => validateCoreMetadata(parseCoreMetadata(file).value ?? {}).ok,
  );
  if (valid.length === 0) throw new Error("no metadata file is valid enough to be installed");
  const names = new Set<string>();
  for (let index = 0; names.size < count; index++) {
    // Even steps through the files, and then all of them again under other names.
    const step = Math.max(Math.floor(valid.length / count), 1) * index;
    const original = valid[step % valid.length] as Buffer;
    const file = step < valid.length ? original : renamed(original, `-${index}`);
    const { name = "", version } = parseCoreMetadata(file).value ?? {};
    const stem = normalizeName(name).replaceAll("-", "_");
    // pip leaves out the projects that were once part of Python.
    if (names.has(stem) || ["argparse", "python", "wsgiref"].includes(stem)) continue;
    names.add(stem);
    const folder = `${stem}-${version}.dist-info`;
    put(join(site, folder, "METADATA"), file);
    put(join(site, folder, "INSTALLER"), "pip\n");
    const record = ["METADATA", "INSTALLER", "RECORD"].map((own) => `${folder}/${own},,\n`);
    put(join(site, folder, "RECORD"), record.join(""));
  }
}
