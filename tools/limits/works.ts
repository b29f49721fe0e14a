import { gzipSync } from "node:zlib";
import { formatCoreMetadata, locate, parseCoreMetadata } from "@pymeta/core-metadata-parse";
import { validateCoreMetadata } from "@pymeta/core-metadata-validate";
import { validateForPypi } from "@pymeta/core-metadata-validate/pypi";
import { resolveDependencyGroup } from "@pymeta/dependency-groups";
import { selectRequirements } from "@pymeta/dependency-specifiers";
import type { Diagnostic } from "@pymeta/diagnostics";
import { readDistribution } from "@pymeta/distribution";
import { compareSdistToWheel, resolveDynamic } from "@pymeta/dynamic-merge";
import { parseEntryPoints } from "@pymeta/entry-points";
import { inferImportNames, validateImportNames } from "@pymeta/import-names";
import { matchLicenseFiles } from "@pymeta/license-glob";
import { fromMetadataJson, locate as locateInJson, toMetadataJson } from "@pymeta/metadata-json";
import {
  compareProjectToMetadata,
  locate as locateInToml,
  parsePyproject,
  pyprojectToCoreMetadata,
} from "@pymeta/pyproject";
import {
  isAllowed,
  parseLicenseExpression,
  suggestLicenseExpression,
} from "@pymeta/spdx-expression";
import { findingsIn, type Source } from "../../packages/cli/src/findings.js";
import { planFix } from "../../packages/cli/src/fix/plan.js";
import { rewrite } from "../../packages/cli/src/fix/rewrite.js";
import { jsonReporter } from "../../packages/cli/src/print/json.js";
import { printFindings } from "../../packages/cli/src/print/text.js";
import { packTar, packZip } from "../../spec-tests/adapters/pymeta/archives.js";
import { demand } from "../fuzz/invariants.js";
import { parseListing } from "../fuzz/members.js";
import { VERSUS } from "./shape.js";

type Work = (text: string) => Diagnostic[] | Promise<Diagnostic[]>;

const LONGEST_TEXT_REPORT = 200_000;
const NOWHERE = { isTerminal: false, isFile: false, isClosed: false, write: (): void => {} };

function print(content: string, place: Source["locate"], found: Diagnostic[]): Diagnostic[] {
  const write = (text: string): void =>
    demand(text.length < LONGEST_TEXT_REPORT, "the text report is not bounded");
  printFindings(
    { ...NOWHERE, write },
    findingsIn({ file: "input", content, locate: place }, found),
  );
  return found;
}

function two(text: string): [string, string] {
  return text.split(VERSUS) as [string, string];
}

/** What is done to an input of each kind: all that a checker would do, down to printing. */
export const WORKS = {
  metadata(text: string): Diagnostic[] {
    const { value, diagnostics } = parseCoreMetadata(text);
    if (!value) return diagnostics;
    formatCoreMetadata(value);
    toMetadataJson(value, { dialect: "pep819" });
    return print(text, locate, diagnostics.concat(validateForPypi(value).diagnostics));
  },
  latin1: (text: string): Diagnostic[] =>
    parseCoreMetadata(Buffer.from(text, "latin1")).diagnostics,
  json(text: string): Diagnostic[] {
    const { value, diagnostics } = fromMetadataJson(text);
    const invalid = value ? validateCoreMetadata(value).diagnostics : [];
    return print(text, locateInJson, diagnostics.concat(invalid));
  },
  pyproject: (text: string): Diagnostic[] =>
    print(text, locateInToml, pyprojectToCoreMetadata(text).diagnostics),
  "json report"(text: string): Diagnostic[] {
    const { diagnostics } = parsePyproject(text);
    const reporter = jsonReporter(NOWHERE);
    reporter.add(findingsIn({ file: "input" }, diagnostics));
    reporter.finish(false, "input");
    return diagnostics;
  },
  async fix(text: string): Promise<Diagnostic[]> {
    const project = parsePyproject(text).value?.project ?? {};
    const { changes } = await planFix({ project }, { given: "MIT" });
    return parsePyproject(rewrite(text, project, changes) ?? "unchanged").diagnostics;
  },
  group: (text: string): Diagnostic[] => resolveDependencyGroup(JSON.parse(text), "g0").diagnostics,
  "entry points": (text: string): Diagnostic[] => parseEntryPoints(text).diagnostics,
  select: (text: string): Diagnostic[] =>
    selectRequirements([text], { python_version: "3.12", os_name: "posix" }).diagnostics,
  license(text: string): Diagnostic[] {
    const { value, diagnostics } = parseLicenseExpression(text);
    demand(!value || isAllowed(value, [value]), "an expression does not allow itself");
    return diagnostics;
  },
  suggest(text: string): Diagnostic[] {
    const [license, ...classifiers] = text.split("\n");
    return suggestLicenseExpression({ license, classifiers }).diagnostics;
  },
  glob(text: string): Diagnostic[] {
    const [patterns, paths] = two(text);
    return matchLicenseFiles(patterns.split("\n"), paths.split("\n")).diagnostics;
  },
  infer: (text: string): Diagnostic[] =>
    validateImportNames(inferImportNames(text.split("\n"))).diagnostics,
  "sdist to wheel"(text: string): Diagnostic[] {
    const [sdist, wheel] = two(text).map((one) => parseCoreMetadata(one).value);
    return compareSdistToWheel(sdist ?? {}, wheel ?? {}).diagnostics;
  },
  "project to metadata"(text: string): Diagnostic[] {
    const [toml, built] = two(text);
    const project = parsePyproject(toml).value?.project ?? {};
    return compareProjectToMetadata(project, parseCoreMetadata(built).value ?? {}).diagnostics;
  },
  async resolve(text: string): Promise<Diagnostic[]> {
    const [toml, built] = two(text);
    const project = parsePyproject(toml).value?.project ?? {};
    return (await resolveDynamic(project, [], { sdist: parseCoreMetadata(built).value }))
      .diagnostics;
  },
  async archive(text: string): Promise<Diagnostic[]> {
    const { filename, members } = parseListing(Buffer.from(text));
    const stored = members.map((member) => ({ ...member, method: 0 }));
    const bytes = filename.endsWith("gz")
      ? gzipSync(packTar(members), { level: 1 })
      : packZip(stored);
    return (await readDistribution(bytes, { filename })).diagnostics;
  },
} satisfies Record<string, Work>;
