import { realpath, stat } from "node:fs/promises";
import { basename, dirname, sep } from "node:path";
import type { Result } from "@pymeta/diagnostics";
import { type Details, quote, Report } from "@pymeta/diagnostics/internal";
import { mergeDynamic, type Project } from "@pymeta/dynamic-merge";
import {
  findProjectScope,
  type ProjectScope,
  type ReadFault,
  readLicenseFiles,
  readProjectFile,
} from "@pymeta/license-glob/internal";
import type { FindLicenseFilesOptions } from "@pymeta/license-glob/node";
import { forEachString, isInTree, reportBackendPath } from "./build-system.js";
import { normalizePath } from "./file-path.js";
import { adoptSearch, decodeNamedFile, findNamedFile, type ProjectFiles } from "./files.js";
import { type ParsePyprojectOptions, type Pyproject, parsePyproject } from "./parse.js";
import { inValue, type Path, restoreIndexes, valueAt } from "./place.js";
import { readProjectTable } from "./project-table.js";
import { type Code, RULES } from "./rules.js";

/** How to read a project, and how far the reading of its files may go. */
export interface LoadProjectOptions extends ParsePyprojectOptions, FindLicenseFilesOptions {
  /** Values for dynamic keys, as `mergeDynamic` takes them. The files that they name are read too. */
  provided?: Readonly<Record<string, unknown>>;
}

/** A project as it lies in a directory. */
export interface LoadedProject {
  /** Absent only when the file is not TOML. */
  pyproject?: Pyproject;
  /** The readme and the license files, for `projectToCoreMetadata`. */
  files: ProjectFiles;
  /** The content of each `file` that a diagnostic can name, for `locate`. */
  sources: ReadonlyMap<string, Uint8Array | string>;
}

const FAULTS: Readonly<Record<ReadFault["fault"], Code>> = {
  missing: "pyproject/missing-file",
  "not-a-file": "pyproject/unreadable-file",
  unreadable: "pyproject/unreadable-file",
  "outside-boundary": "pyproject/outside-boundary",
  "limit-exceeded": "pyproject/limit-exceeded",
};

function reportFault(
  report: Report<Code>,
  file: string,
  { fault, reason }: ReadFault,
  place?: Details,
): void {
  const hint =
    fault === "outside-boundary" ? "copy it into the project, or move the boundary" : undefined;
  report.add(FAULTS[fault], `${quote(file)} ${reason}`, { ...place, hint });
}

/** Faults in the provided values are for the caller's own `mergeDynamic` to report. */
function withProvided(project: Project, provided: LoadProjectOptions["provided"]): Project {
  const merged = provided && mergeDynamic(project, provided).value;
  return (merged && readProjectTable(merged, new Report(RULES))) ?? project;
}

async function readFiles(
  project: Project,
  scope: ProjectScope,
  options: FindLicenseFilesOptions,
  report: Report<Code>,
): Promise<ProjectFiles> {
  const files = new Map<string, Uint8Array>();
  for (const key of ["readme", "license"] as const) {
    const named = findNamedFile(project, key);
    if (!named) continue;
    const read = await readProjectFile(scope, named.file);
    if ("fault" in read) {
      reportFault(report, named.file, read, inValue(named.path, named.file));
      continue;
    }
    files.set(normalizePath(named.file), read.bytes);
    decodeNamedFile(named, read.bytes, report);
  }
  const patterns = project["license-files"];
  if (patterns) {
    const { value, diagnostics } = await readLicenseFiles(patterns, scope, options);
    adoptSearch(patterns, diagnostics, report);
    for (const [file, bytes] of value ?? []) files.set(file, bytes);
  }
  return files;
}

/** Reports each directory of `backend-path` that only a link leads out of the project. */
async function checkBackendLinks(
  { document }: Pyproject,
  { root }: ProjectScope,
  report: Report<Code>,
): Promise<void> {
  const directories: [string, Path][] = [];
  forEachString(
    valueAt(document, ["build-system", "backend-path"]),
    "backend-path",
    (directory, path) => {
      if (isInTree(directory)) directories.push([directory, path]);
    },
  );
  for (const [directory, path] of directories) {
    const real = await realpath(root + sep + directory).catch(() => root);
    const inside = root.endsWith(sep) ? root : root + sep;
    if (!(real + sep).startsWith(inside)) reportBackendPath(directory, path, report);
  }
}

/**
 * Reads and checks the `pyproject.toml` in a directory, or a TOML file of any name, and the files
 * that it names. Each diagnostic with a place has the TOML file's name as its `file`.
 */
export async function loadProject(
  path: string,
  options: LoadProjectOptions = {},
): Promise<Result<LoadedProject>> {
  const report = new Report(RULES, options.role ?? "publisher");
  const isDirectory = await stat(path).then(
    (status) => status.isDirectory(),
    () => !path.endsWith(".toml"),
  );
  const file = isDirectory ? "pyproject.toml" : basename(path);
  const scope = await findProjectScope(isDirectory ? path : dirname(path), options);
  const source = await readProjectFile(scope, file);
  if ("fault" in source) {
    reportFault(report, file, source);
    return report.failure();
  }

  const { value: pyproject, diagnostics } = parsePyproject(source.bytes, options);
  report.adopt(diagnostics, { file });
  const sources = new Map([[file, source.bytes]]);
  if (!pyproject) return report.result({ files: new Map(), sources });

  const reading = new Report(RULES, report.role);
  const project = withProvided(pyproject.project ?? {}, options.provided);
  const files = await readFiles(project, scope, options, reading);
  await checkBackendLinks(pyproject, scope, reading);
  report.adopt(restoreIndexes(pyproject.document.project, reading.diagnostics), { file });
  return report.result({ pyproject, files, sources });
}
