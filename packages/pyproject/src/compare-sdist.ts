import type { CoreMetadata } from "@pymeta/core-metadata-parse";
import type { Diagnostic, Role } from "@pymeta/diagnostics";
import { Report } from "@pymeta/diagnostics/internal";
import { makesPromises } from "@pymeta/dynamic-merge/internal";
import { compareWithFiles } from "./compare.js";
import type { Pyproject } from "./parse.js";
import { restoreIndexes } from "./place.js";
import { RULES } from "./rules.js";

function asWarning(diagnostic: Diagnostic): Diagnostic {
  const key = diagnostic.path?.[1];
  return key === "name" || key === "version" ? diagnostic : { ...diagnostic, severity: "warning" };
}

/**
 * Holds an sdist's `PKG-INFO` and files against its own `pyproject.toml`. `paths` start at the
 * sdist's top-level directory. The text of the readme is not compared.
 */
export function compareProjectToSdist(
  { project, document }: Pyproject,
  metadata: CoreMetadata,
  paths: readonly string[],
  role: Role,
): Diagnostic[] {
  if (!project) return [];
  const files = new Map(paths.map((path) => [path, ""]));
  const absent = new Report(RULES, role);
  const { diagnostics } = compareWithFiles(project, metadata, files, absent);
  // Where PKG-INFO promises nothing, setuptools left the requirements out of it.
  const promises = makesPromises(metadata);
  const found = absent.diagnostics
    .filter(({ severity }) => severity === "error")
    .concat(promises ? diagnostics : diagnostics.map(asWarning));
  return restoreIndexes(document.project, role === "consumer" ? found.map(asWarning) : found);
}
