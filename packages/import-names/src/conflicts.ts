import { normalizeName } from "@pymeta/name-normalization";
import { normalizeIdentifier } from "./identifier.js";
import { nameOf } from "./parse.js";
import { type ImportNames, LISTS } from "./validate.js";

/** A project's name with what it declares, as core metadata holds them. */
export interface ProjectImportNames extends ImportNames {
  name: string;
}

/** An import name that several projects provide, at least one of them exclusively. */
export interface ImportConflict {
  importName: string;
  /** The projects that list it as an import name. */
  exclusive: string[];
  /** The projects that list it only as an import namespace. */
  shared: string[];
}

/** The name that an entry claims, spelled as a conflict names it. */
export function claimedName(entry: string): string {
  return normalizeIdentifier(nameOf(entry).trim());
}

/** Finds the import names that these projects cannot all provide, in order of first mention. */
export function findImportConflicts(projects: Iterable<ProjectImportNames>): ImportConflict[] {
  // Keyed by import name, then by normalized project name: a project never conflicts with itself.
  const claims = new Map<string, Map<string, [project: string, exclusive: boolean]>>();
  for (const project of projects) {
    const owner = normalizeName(project.name);
    for (const list of LISTS) {
      for (const text of project[list] ?? []) {
        const importName = claimedName(text);
        if (!importName) continue;
        const owners = claims.get(importName) ?? new Map();
        claims.set(importName, owners);
        if (!owners.get(owner)?.[1]) owners.set(owner, [project.name, list === "importNames"]);
      }
    }
  }

  const conflicts: ImportConflict[] = [];
  for (const [importName, owners] of claims) {
    if (owners.size < 2) continue;
    const exclusive: string[] = [];
    const shared: string[] = [];
    for (const [name, isExclusive] of owners.values())
      (isExclusive ? exclusive : shared).push(name);
    if (exclusive.length > 0) conflicts.push({ importName, exclusive, shared });
  }
  return conflicts;
}
