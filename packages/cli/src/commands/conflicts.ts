import { dirname } from "node:path";
import { findImportConflicts, guessImportName, type ImportNames } from "@pymeta/import-names";
import { claimedName } from "@pymeta/import-names/internal";
import { normalizeName } from "@pymeta/name-normalization";
import { EXIT, type ExitCode } from "../exit.js";
import { worse } from "../findings.js";
import { stdout } from "../output.js";
import { colorsFor } from "../print/colors.js";
import { counted, formatTable } from "../print/columns.js";
import { printable, printableJson } from "../print/escape.js";
import { toJsonDiagnostic } from "../print/json.js";
import { inferFromSourceTree } from "../source-tree.js";
import type { Limits } from "../subject/subject.js";
import { type NamedSubject, survey } from "./survey.js";

const ORIGINS = {
  declared: "declared",
  inferred: "inferred from its files",
  guessed: "guessed from its name",
};

/** A project with the names that it provides, and how they are known. */
interface Provider extends ImportNames {
  name: string;
  path: string;
  origin: keyof typeof ORIGINS;
}

/** One project's part in a conflict. */
interface Claim extends Omit<Provider, keyof ImportNames> {
  /** False for a namespace. */
  exclusive: boolean;
}

function toProvider({ path, metadata, distribution, project }: NamedSubject): Provider {
  const { name, importNames, importNamespaces } = metadata;
  if (importNames || importNamespaces)
    return { name, path, origin: "declared", importNames, importNamespaces };
  const inferred = project ? inferFromSourceTree(dirname(path), name) : distribution?.imports;
  if (inferred) return { name, path, ...inferred, origin: "inferred" };
  return { name, path, origin: "guessed", importNames: [guessImportName(name)] };
}

function findConflicts(
  providers: readonly Provider[],
): { importName: string; projects: Claim[] }[] {
  // A project can turn up several times, as in two releases, and not claim the same in each.
  const keyOf = (project: string, entry: string, exclusive: boolean): string =>
    `${exclusive} ${normalizeName(project)} ${claimedName(entry)}`;
  const claims = new Map<string, Claim>();
  for (const { name, path, origin, importNames = [], importNamespaces = [] } of providers) {
    for (const entries of [importNames, importNamespaces]) {
      const claim = { name, path, origin, exclusive: entries === importNames };
      for (const entry of entries) claims.set(keyOf(name, entry, claim.exclusive), claim);
    }
  }
  return findImportConflicts(providers).map(({ importName, exclusive, shared }) => ({
    importName,
    projects: exclusive
      .map((name) => keyOf(name, importName, true))
      .concat(shared.map((name) => keyOf(name, importName, false)))
      .map((key) => claims.get(key) as Claim),
  }));
}

/** `pymeta conflicts`: the import names that two projects both claim. */
export async function conflicts(
  paths: string[],
  { format }: { format: "text" | "json" },
  limits: Limits,
): Promise<ExitCode> {
  const { rows, failures, exitCode } = await survey(paths, { limits }, toProvider);
  const found = findConflicts(rows);
  const result = worse(exitCode, found.length > 0 ? EXIT.errors : EXIT.clean);
  if (format === "json") {
    const json = {
      ok: result === EXIT.clean,
      conflicts: found,
      diagnostics: failures.map(toJsonDiagnostic),
    };
    stdout.write(`${printableJson(json, 2)}\n`);
    return result;
  }

  const colors = colorsFor(stdout);
  for (const { importName, projects } of found) {
    const cells = projects.map(({ name, exclusive, origin, path }) =>
      ["", name, `${exclusive ? "name" : "namespace"}, ${ORIGINS[origin]}`, path].map(printable),
    );
    stdout.write(
      `${colors.bold(colors.red(printable(importName)))} is provided by\n${formatTable(cells)}\n`,
    );
  }
  const origins = Object.keys(ORIGINS).flatMap((origin) => {
    const count = rows.filter((row) => row.origin === origin).length;
    return count > 0 ? [`${count} ${origin}`] : [];
  });
  if (rows.length === 0) return result;
  const tally = found.length > 0 ? counted(found.length, "conflict") : "No conflicts";
  stdout.write(`${tally} among ${counted(rows.length, "project")} (${origins.join(", ")})\n`);
  return result;
}
