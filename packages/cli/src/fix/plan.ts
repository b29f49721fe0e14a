import { isTable, quote } from "@pymeta/diagnostics/internal";
import { keyStatus, type Project } from "@pymeta/dynamic-merge";
import type { ProjectFiles, Pyproject } from "@pymeta/pyproject";
import { parseLicenseExpression, suggestLicenseExpression } from "@pymeta/spdx-expression";
import { isLicenseClassifier } from "@pymeta/spdx-expression/internal";
import { inferFromSourceTree } from "../source-tree.js";
import type { Limits } from "../subject/subject.js";
import { findUsualLicenseFiles, toPattern } from "./license-files.js";

/** Longer than a license's name: the terms themselves. */
const LONGEST_LICENSE_NAME = 200;

/** A project to be fixed. Standard input has no directory. */
export interface Target {
  project: Project;
  pyproject?: Pyproject;
  limits?: Limits;
  directory?: string;
  files?: ProjectFiles;
}

/** The new values of the keys that change, and what the user should know. */
export interface Plan {
  changes: Pick<Project, "license-files" | "classifiers" | "import-names" | "import-namespaces"> & {
    license?: string;
  };
  notes: string[];
}

/** What the user decides. The expression comes from the flag, or else from a question. */
export interface Choice {
  given?: string;
  /** By default they are added unless the build backend is known to refuse them. */
  importNames?: boolean;
  ask?: (candidates: readonly string[]) => Promise<string | undefined>;
}

function findCandidates({ project: { license, classifiers }, files }: Target): string[] {
  const { file, text }: { file?: string; text?: string } =
    typeof license === "object" ? license : { text: license };
  const content = file === undefined ? undefined : files?.get(toPattern(file) ?? file);
  const terms = content === undefined ? text : Buffer.from(content).toString();
  return suggestLicenseExpression({ license: terms, classifiers }).candidates;
}

/** The `license-files` that take the place of a license table, or why the table has to stay. */
async function replaceTable({
  project,
  directory,
  limits,
}: Target): Promise<{ patterns: string[]; faults: string[] } | { obstacle: string }> {
  const { license, "license-files": listed } = project;
  if (typeof license !== "object") return { patterns: listed ?? [], faults: [] };
  const { file, text = "" } = license;
  const pattern = file === undefined ? undefined : toPattern(file);
  if (file !== undefined && !pattern) {
    return {
      obstacle: `license-files cannot name ${quote(file)}; copy it into the project under a plain name`,
    };
  }
  const { patterns: others, faults } = listed
    ? { patterns: listed, faults: [] }
    : await findUsualLicenseFiles(directory, limits);
  const patterns = [
    ...new Set(pattern && !listed ? [pattern, ...others] : others.concat(pattern ?? [])),
  ];
  if (text.length > LONGEST_LICENSE_NAME && patterns.length === 0) {
    return {
      obstacle: "the terms in license.text would be lost; move them to a file named LICENSE",
    };
  }
  return { patterns, faults };
}

/** Where the license files are chosen, if not in `[project]`, which must then not name them too. */
function findOtherListing({ project, pyproject }: Target): string | undefined {
  if (keyStatus(project, "license-files") === "dynamic") return '"dynamic" lists it';
  const settings = pyproject?.tool?.setuptools;
  return isTable(settings) && "license-files" in settings ? "[tool.setuptools] has it" : undefined;
}

async function planLicense(
  target: Target,
  { given, ask }: Choice,
  { changes, notes }: Plan,
): Promise<void> {
  const { license, classifiers = [], "license-files": listed = [] } = target.project;
  const isValid = typeof license === "string" && parseLicenseExpression(license).ok;
  const hasLegacy = license !== undefined || classifiers.some(isLicenseClassifier);
  if (!hasLegacy && !given) return;
  if (keyStatus(target.project, "license") === "dynamic") {
    notes.push('the license is left as it is, because "dynamic" lists it');
    return;
  }
  const replacement = await replaceTable(target);
  if ("obstacle" in replacement) {
    notes.push(`the license is left as it is: ${replacement.obstacle}`);
    return;
  }

  let expression = given ?? (isValid ? license : undefined);
  if (expression === undefined) {
    const candidates = findCandidates(target);
    expression = await ask?.(candidates);
    const examples = candidates.slice(0, 5).map((candidate) => `--license ${quote(candidate)}`);
    const advice =
      examples.length > 0
        ? `if you mean that, pass ${examples.join(" or ")}`
        : "pass --license EXPRESSION";
    if (expression === undefined) {
      notes.push(`the license is left as it is, as only you can choose its expression; ${advice}`);
      return;
    }
  }

  if (expression !== license) changes.license = expression;
  const { patterns, faults } = replacement;
  const elsewhere = findOtherListing(target);
  if (patterns.length > listed.length && elsewhere) {
    const files = patterns.map(quote).join(", ");
    notes.push(`license-files is not added, because ${elsewhere}; see that it covers ${files}`);
  } else if (patterns.length > listed.length) {
    changes["license-files"] = patterns;
    for (const fault of faults) notes.push(fault);
  }
  if (classifiers.some(isLicenseClassifier)) {
    changes.classifiers = classifiers.filter((classifier) => !isLicenseClassifier(classifier));
  }
}

function planImportNames(
  { project, pyproject, directory }: Target,
  { importNames }: Choice,
  { changes, notes }: Plan,
): void {
  const keys = ["import-names", "import-namespaces"] as const;
  if (directory === undefined || importNames === false) return;
  if (keys.some((key) => keyStatus(project, key) !== "absent")) return;
  if (!importNames && pyproject?.buildSystem?.["build-backend"]?.startsWith("setuptools.")) {
    notes.push(
      "import-names is not added, because setuptools 84 refuses it; --import-names adds it anyway",
    );
    return;
  }
  const found = inferFromSourceTree(directory, project.name ?? "");
  if (!found) {
    notes.push("import-names is not added, because the source tree does not show what is shipped");
    return;
  }
  changes["import-names"] = found.importNames;
  if (found.importNamespaces) changes["import-namespaces"] = found.importNamespaces;
}

/** Works out the changes that move a project to PEP 639 and PEP 794. */
export async function planFix(target: Target, choice: Choice): Promise<Plan> {
  const plan: Plan = { changes: {}, notes: [] };
  await planLicense(target, choice, plan);
  planImportNames(target, choice, plan);
  const needs = [
    ...(plan.changes.license ? ["license expressions (metadata 2.4)"] : []),
    ...(plan.changes["import-names"] ? ["import-names (metadata 2.5)"] : []),
  ];
  if (needs.length > 0) plan.notes.push(`the build backend has to support ${needs.join(" and ")}`);
  return plan;
}
