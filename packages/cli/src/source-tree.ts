import { type Dirent, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { guessImportName, type InferredImportNames, inferImportNames } from "@pymeta/import-names";

/** Deeper than any real namespace, and an end to the search of a large folder of data. */
const DEEPEST_NAMESPACE = 4;

/** What lies beside the code in a flat layout, and is not shipped. */
const NOT_SHIPPED =
  /^(?:tests?|testing|docs?|examples?|scripts?|tools?|benchmarks?|build|dist|venv|setup|conftest|noxfile|tasks|manage)(?:\.py)?$/;

/** Other people's code, at any depth. */
const FOREIGN = /^(?:\.|(?:node_modules|site-packages)$)/;

function list(directory: string): Dirent[] {
  try {
    return readdirSync(directory, { withFileTypes: true }).filter(
      ({ name }) => !FOREIGN.test(name),
    );
  } catch {
    // A folder that is absent or closed to us shows no modules.
    return [];
  }
}

/** The files that decide the import names below an entry: a package's own files go no deeper. */
function filesOf(root: string, path: string, isDirectory: boolean): string[] {
  if (!isDirectory) return [path];
  const entries = list(join(root, path));
  if (entries.some(({ name }) => name === "__init__.py")) return [`${path}/__init__.py`];
  if (path.split("/").length > DEEPEST_NAMESPACE) return [];
  return entries.flatMap((entry) => filesOf(root, `${path}/${entry.name}`, entry.isDirectory()));
}

function inferFrom(root: string, entries: readonly Dirent[]): InferredImportNames | undefined {
  const found = inferImportNames(
    entries.flatMap((entry) => filesOf(root, entry.name, entry.isDirectory())),
  );
  return found.importNames.length > 0 ? found : undefined;
}

/**
 * The import names of a project that is not built, where the layout leaves no doubt: all that is in
 * `src`, else what is named after the project, else the one package that there is.
 */
export function inferFromSourceTree(
  directory: string,
  projectName: string,
): InferredImportNames | undefined {
  const src = join(directory, "src");
  const inSrc = list(src);
  // With an __init__.py, "src" is the package itself, or is renamed by the build.
  if (inSrc.some(({ name }) => name === "__init__.py")) return undefined;
  const guess = guessImportName(projectName);
  const shipped = inSrc.filter(({ name }) => !NOT_SHIPPED.test(name));
  // Beside a package, a folder without __init__.py is more often native code or a front end.
  const sure = shipped.filter(
    (entry) =>
      !entry.isDirectory() ||
      existsSync(join(src, entry.name, "__init__.py")) ||
      `${guess}_`.startsWith(`${entry.name.toLowerCase()}_`),
  );
  const fromSrc = inferFrom(src, sure) ?? inferFrom(src, shipped);
  if (fromSrc) return fromSrc;

  const entries = list(directory);
  const namesakes = entries.filter(({ name }) => name.toLowerCase().replace(/\.py$/, "") === guess);
  const named = inferFrom(directory, namesakes);
  if (named) return named;
  const rest = inferFrom(
    directory,
    entries.filter((entry) => entry.isDirectory() && !NOT_SHIPPED.test(entry.name)),
  );
  // Any folder of scripts looks like a namespace, so one counts only under the project's own name.
  const parts = rest?.importNames.length === 1 ? rest.importNames[0]?.split(".") : undefined;
  return parts && (parts.length === 1 || parts.join("_").toLowerCase() === guess)
    ? rest
    : undefined;
}
