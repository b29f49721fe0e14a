import { normalizeName } from "@pymeta/name-normalization";
import { isImportable, LONGEST_PATH } from "./identifier.js";

/** What a project's files provide. `importNamespaces` is absent when there are none. */
export interface InferredImportNames {
  importNames: string[];
  importNamespaces?: string[];
}

/** A namespace's members. `null` is a module or a regular package, which covers all below it. */
type Namespace = Map<string, Namespace | null>;

const IMPORT_ROOT = /^(?:\.\/)?(?:[^/]+\.data\/(?:pure|plat)lib\/)?/;

// Source, bytecode without source, or an extension.
const MODULE_FILE = /^([^.]+)\.(?:py[cw]?|(?:[a-z][\w-]*\.)?(?:so|pyd))$/;

// In a folder, this is a shared library. At the top it is a module, such as `libtorrent.so`.
const SHARED_LIBRARY = /^lib[^.]*\.so$/;

// Each namespace repeats the names above it, so depth multiplies the size of the result.
const MOST_PARTS = 32;

/** The parts of the dotted name under which Python imports a file; none if it does not. */
function moduleOf(path: string): string[] {
  if (path.length > LONGEST_PATH) return [];
  const parts = path.replaceAll("\\", "/").replace(IMPORT_ROOT, "").split("/");
  const file = parts.pop() as string;
  const stem = parts.length > 0 && SHARED_LIBRARY.test(file) ? "" : MODULE_FILE.exec(file)?.[1];
  if (!stem || parts.length >= MOST_PARTS || parts.includes("__pycache__")) return [];
  if (stem !== "__init__") parts.push(stem);
  return parts[0] !== "__main__" && parts.every(isImportable) ? parts : [];
}

/** The shortest import names, sorted, that files at these paths below `site-packages` provide. */
export function inferImportNames(paths: Iterable<string>): InferredImportNames {
  const root: Namespace = new Map();
  for (const path of paths) {
    const parts = moduleOf(path);
    const last = parts.pop();
    let namespace: Namespace | null | undefined = root;
    for (const part of parts) {
      if (!namespace?.has(part)) namespace?.set(part, new Map());
      namespace = namespace?.get(part);
    }
    if (last) namespace?.set(last, null);
  }

  const importNames: string[] = [];
  const importNamespaces: string[] = [];
  const queue: [prefix: string, members: Namespace, modifier: string][] = [["", root, ""]];
  for (const [prefix, members, inherited] of queue) {
    for (const [part, below] of members) {
      const modifier = part[0] === "_" ? "; private" : inherited;
      (below ? importNamespaces : importNames).push(prefix + part + modifier);
      if (below) queue.push([`${prefix}${part}.`, below, modifier]);
    }
  }
  importNames.sort();
  return importNamespaces.sort().length > 0 ? { importNames, importNamespaces } : { importNames };
}

/** The spec's fallback for a project that declares nothing: its normalized name, with `_` for `-`. */
export function guessImportName(projectName: string): string {
  return normalizeName(projectName).replaceAll("-", "_");
}
