import type { CoreMetadata } from "@pymeta/core-metadata-parse";
import type { Diagnostic } from "@pymeta/diagnostics";
import { mergeDynamic, type Project } from "@pymeta/dynamic-merge";
import { isProjectKey, PROJECT_KEYS } from "@pymeta/dynamic-merge/internal";
import {
  locate,
  type ProjectFiles,
  type Pyproject,
  parsePyproject,
  projectToCoreMetadata,
} from "@pymeta/pyproject";
import { placeInPyproject } from "@pymeta/pyproject/internal";
import { findingsIn, type Source } from "../findings.js";
import { validate } from "./metadata.js";
import { roleOf, type Settings, type Subject } from "./subject.js";

const UNRESOLVED = "pyproject/unresolved-version";

/** A pyproject.toml that has been parsed and checked, with the files that it names. */
interface Parsed {
  pyproject?: Pyproject;
  files?: ProjectFiles;
  diagnostics: Diagnostic[];
}

/** The fields whose values are still unknown. Without a `Dynamic` header they would look final. */
function openFields({ dynamic = [] }: Project): string[] {
  const keys = dynamic.filter(isProjectKey).filter((key) => key !== "version" && key !== "name");
  return keys.flatMap((key) => PROJECT_KEYS[key].fields);
}

/** Adds PyPI's own rules, and its stricter view of what was a warning. */
async function judgeAsIndex(
  pyproject: Pyproject,
  metadata: CoreMetadata,
  diagnostics: readonly Diagnostic[],
  settings: Settings,
): Promise<Diagnostic[]> {
  const found = (await validate(metadata, settings, "publisher")).diagnostics;
  const refused = new Set(
    found.filter(({ severity }) => severity === "error").map(({ code }) => code),
  );
  const own = found.filter(({ code }) => code.startsWith("pypi/"));
  return diagnostics
    .map((one): Diagnostic => (refused.has(one.code) ? { ...one, severity: "error" } : one))
    .concat(placeInPyproject(pyproject, metadata, own));
}

/** What a second look at the project found that the first did not. */
function newErrors(found: readonly Diagnostic[], known: readonly Diagnostic[]): Diagnostic[] {
  const places = new Set(
    known.filter(({ severity }) => severity === "error").map(({ path }) => String(path)),
  );
  return found
    .filter(({ severity, path }) => severity === "error" && !places.has(String(path)))
    .map((one) =>
      one.code === UNRESOLVED ? { ...one, hint: "give it, as in --set version=1.2" } : one,
    );
}

async function toSubject(source: Source, parsed: Parsed, settings: Settings): Promise<Subject> {
  const { pyproject, files } = parsed;
  const { provided, limits } = settings;
  const path = source.file;
  let { diagnostics } = parsed;
  if (!pyproject) return { path, findings: findingsIn(source, diagnostics) };
  if (!pyproject.project) {
    return { path, findings: findingsIn(source, diagnostics), metadata: {}, project: {} };
  }

  const merged = provided && mergeDynamic(pyproject.project, provided);
  const table = merged?.value ?? pyproject.project;
  const options = { ...limits, files, role: roleOf(settings) };
  if (settings.role === "index") {
    const { value = {} } = projectToCoreMetadata(table, options);
    diagnostics = await judgeAsIndex(pyproject, value, diagnostics, settings);
  }
  if (settings.findingsOnly) return { path, findings: findingsIn(source, diagnostics) };
  const built = projectToCoreMetadata(table, { ...options, dynamic: openFields(table) });
  if (merged) {
    diagnostics = diagnostics.concat(merged.diagnostics);
    const counts = ({ code }: Diagnostic): boolean =>
      code !== UNRESOLVED || settings.needsVersion === true;
    diagnostics = diagnostics.concat(newErrors(built.diagnostics.filter(counts), diagnostics));
  }
  return {
    path,
    findings: findingsIn(source, diagnostics),
    metadata: built.value,
    project: { table },
  };
}

/** Reads a pyproject.toml on disk, with its readme and license files. */
export async function openProject(path: string, settings: Settings): Promise<Subject> {
  const { loadProject } = await import("@pymeta/pyproject/node");
  const { value, diagnostics } = await loadProject(path, {
    ...settings.limits,
    role: roleOf(settings),
    provided: settings.provided,
  });
  const [content] = value?.sources.values() ?? [];
  return toSubject({ file: path, content, locate }, { ...value, diagnostics }, settings);
}

/** Reads a pyproject.toml that has no directory, and so no other files. */
export function readProject(
  path: string,
  content: Uint8Array,
  settings: Settings,
): Promise<Subject> {
  const { value, diagnostics } = parsePyproject(content, {
    ...settings.limits,
    role: roleOf(settings),
  });
  return toSubject({ file: path, content, locate }, { pyproject: value, diagnostics }, settings);
}
