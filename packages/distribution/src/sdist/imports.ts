import { type InferredImportNames, inferImportNames } from "@pymeta/import-names";
import { normalizeName } from "@pymeta/name-normalization";
import { bareName, readTopLevel, takeDeclaredImports } from "../imports.js";
import type { Distribution } from "../model.js";
import type { Reading } from "../reading.js";

/** Where setuptools left the project's own `.egg-info`, which is beside its packages. */
function findEggInfo(files: readonly string[], name: string): string | undefined {
  for (const file of files) {
    const [, directory, stem = ""] =
      /^((?:[^/]+\/)?([^/]+)\.egg-info)\/top_level\.txt$/.exec(file) ?? [];
    if (normalizeName(stem) === name) return directory;
  }
  return undefined;
}

function below(files: readonly string[], directory: string): string[] {
  return files
    .filter((file) => file.startsWith(directory))
    .map((file) => file.slice(directory.length));
}

/** What the files provide under those top-level names that have a chosen name at or below them. */
function inferChosen(
  files: readonly string[],
  isChosen: (name: string) => boolean,
): InferredImportNames | undefined {
  const { importNames, importNamespaces = [] } = inferImportNames(files);
  const topOf = (name: string): string => name.split(/[./]/, 1)[0] as string;
  const tops = new Set(
    [...importNames, ...importNamespaces].map(bareName).filter(isChosen).map(topOf),
  );
  return tops.size > 0
    ? inferImportNames(files.filter((file) => tops.has(topOf(file))))
    : undefined;
}

/** Sets an sdist's import names. Only a build could tell which files are installed, so this is wary. */
export async function readSdistImports(
  reading: Reading,
  sdist: Distribution,
  root: string,
): Promise<void> {
  if (takeDeclaredImports(sdist)) return;
  const files = below(sdist.files ?? [], root);
  const project = normalizeName(sdist.metadata.name ?? "");
  const eggInfo = project ? findEggInfo(files, project) : undefined;
  const topLevel = eggInfo ? await readTopLevel(reading, root + eggInfo) : undefined;

  let inferred: InferredImportNames | undefined;
  if (eggInfo && topLevel) {
    // The files tell a namespace from a package; `top_level.txt` also knows what is yet to be compiled.
    const names = new Set(topLevel.importNames.map(bareName));
    const beside = below(files, eggInfo.slice(0, eggInfo.lastIndexOf("/") + 1));
    const found = inferChosen(beside, (name: string): boolean => names.has(name));
    inferred = found?.importNamespaces ? found : topLevel;
  } else {
    const isProject = (name: string): boolean => normalizeName(name) === project;
    const sources = below(files, "src/");
    inferred = inferChosen(sources, isProject) ?? inferChosen(files, isProject);
  }
  if (inferred) sdist.imports = { origin: "inferred", ...inferred };
}
