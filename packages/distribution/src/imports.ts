import { decodeText, quote } from "@pymeta/diagnostics/internal";
import { type InferredImportNames, inferImportNames, parseImportName } from "@pymeta/import-names";
import type { Distribution } from "./model.js";
import { loadList, type Reading } from "./reading.js";
import { Tally } from "./tally.js";

/** An entry's dotted name; empty for an entry that validation has refused. */
export function bareName(entry: string): string {
  return parseImportName(entry).value?.name ?? "";
}

/** Whether the name, or a package above it, is in the set. */
function isCovered(name: string, names: ReadonlySet<string>): boolean {
  // No path is longer, so no longer prefix can name a file.
  const start = name.slice(0, 4096);
  for (let dot = start.indexOf("."); dot >= 0; dot = start.indexOf(".", dot + 1)) {
    if (names.has(start.slice(0, dot))) return true;
  }
  return names.has(name);
}

/** Takes the import names from the metadata, and says whether it declares any. */
export function takeDeclaredImports(distribution: Distribution): boolean {
  const { importNames, importNamespaces } = distribution.metadata;
  if (!importNames && !importNamespaces) return false;
  distribution.imports = {
    origin: "declared",
    importNames: (importNames ?? []).filter((entry) => entry !== ""),
    ...(importNamespaces && { importNamespaces: [...importNamespaces] }),
  };
  return true;
}

function checkDeclared(
  { report }: Reading,
  { metadata, metadataFile: file }: Distribution,
  inferred: InferredImportNames,
): void {
  const tally = new Tally(report);
  const toSet = (entries: string[] = []): Set<string> => new Set(entries.map(bareName));
  const provided = toSet(inferred.importNames);
  const providedNamespaces = toSet(inferred.importNamespaces);
  for (const key of ["importNames", "importNamespaces"] as const) {
    metadata[key]?.forEach((entry, index) => {
      const name = bareName(entry);
      if (name === "" || isCovered(name, provided) || providedNamespaces.has(name)) return;
      tally.add("distribution/missing-import-name", `no file provides ${quote(name)}`, {
        hint: "include the module, or remove the name unless another platform has it",
        file,
        path: [key, index],
      });
    });
  }

  const declared = toSet(metadata.importNames);
  const declaredNamespaces = toSet(metadata.importNamespaces);
  for (const entry of inferred.importNames) {
    const name = bareName(entry);
    if (isCovered(name, declared) || declaredNamespaces.has(name)) continue;
    const message = `the files provide ${quote(name)}, which is not declared`;
    tally.add("distribution/undeclared-import-name", message, {
      hint: `add ${quote(entry)} to the import names, or leave the module out`,
      file,
      path: [metadata.importNames ? "importNames" : "importNamespaces"],
    });
  }
  tally.close();
}

/** The names in the `top_level.txt` that setuptools writes. */
export async function readTopLevel(
  reading: Reading,
  directory: string,
): Promise<InferredImportNames | undefined> {
  const content = await loadList(reading, `${directory}/top_level.txt`);
  if (!content) return undefined;
  const lines = decodeText(content).text.split("\n");
  return inferImportNames(lines.map((line) => `${line.trim()}.py`));
}

/** The packages that setuptools shares between projects, although they have an `__init__.py`. */
async function readLegacyNamespaces(reading: Reading, directory: string): Promise<Set<string>> {
  const content = await loadList(reading, `${directory}/namespace_packages.txt`);
  return new Set(decodeText(content ?? "").text.match(/\S+/g));
}

function withoutInitFiles(files: string[], namespaces: ReadonlySet<string>): string[] {
  if (namespaces.size === 0) return files;
  const packageOf = (file: string): string =>
    file.slice(0, file.lastIndexOf("/")).replaceAll("/", ".");
  return files.filter(
    (file) => !(/\/__init__\.pyc?$/.test(file) && namespaces.has(packageOf(file))),
  );
}

function moveToNamespaces(
  { importNames }: InferredImportNames,
  namespaces: ReadonlySet<string>,
): InferredImportNames {
  const importNamespaces = importNames.filter((entry) => namespaces.has(bareName(entry)));
  return {
    importNames: importNames.filter((entry) => !namespaces.has(bareName(entry))),
    ...(importNamespaces.length > 0 && { importNamespaces }),
  };
}

/** Sets the import names of what is, or will be, installed, and holds declared ones to its files. */
export async function readImports(
  reading: Reading,
  distribution: Distribution,
  directory: string,
): Promise<void> {
  const { files, editableLocation } = distribution;
  const shared = await readLegacyNamespaces(reading, directory);
  // The files of an editable install are only a pointer to the modules.
  const listed =
    files && editableLocation === undefined
      ? inferImportNames(withoutInitFiles(files, shared))
      : undefined;
  const redirects =
    listed?.importNames.every((name) => /^_+editable/.test(name)) &&
    files?.some((file) => file.endsWith(".pth"));
  const complete = redirects ? undefined : listed;
  if (takeDeclaredImports(distribution)) {
    if (complete) checkDeclared(reading, distribution, complete);
    return;
  }
  const topLevel = complete ? undefined : await readTopLevel(reading, directory);
  const inferred = complete ?? (topLevel && moveToNamespaces(topLevel, shared));
  if (inferred) distribution.imports = { origin: "inferred", ...inferred };
}
