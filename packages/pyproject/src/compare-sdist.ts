import type { CoreMetadata } from "@pymeta/core-metadata-parse";
import { isAtLeast } from "@pymeta/core-metadata-parse/internal";
import type { Diagnostic, Role } from "@pymeta/diagnostics";
import { Report } from "@pymeta/diagnostics/internal";
import { compareProjectToMetadata } from "./compare.js";
import { readContents } from "./files.js";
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
  readContents(project, files, absent);
  const { diagnostics } = compareProjectToMetadata(project, metadata, { files });
  // Before 2.2, PKG-INFO promises only a name and a version, and setuptools left requirements out.
  const promises = isAtLeast(metadata.metadataVersion, "2.2");
  const found = absent.diagnostics
    .filter(({ severity }) => severity === "error")
    .concat(promises ? diagnostics : diagnostics.map(asWarning));
  return restoreIndexes(document.project, role === "consumer" ? found.map(asWarning) : found);
}
