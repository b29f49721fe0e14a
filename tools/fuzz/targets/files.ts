import {
  type CoreMetadata,
  formatCoreMetadata,
  locate,
  parseCoreMetadata,
} from "@pymeta/core-metadata-parse";
import { validateCoreMetadata } from "@pymeta/core-metadata-validate";
import { validateForPypi } from "@pymeta/core-metadata-validate/pypi";
import { resolveDependencyGroup } from "@pymeta/dependency-groups";
import type { Diagnostic } from "@pymeta/diagnostics";
import { decodeText } from "@pymeta/diagnostics/internal";
import { compareSdistToWheel, mergeDynamic, resolveDynamic } from "@pymeta/dynamic-merge";
import { formatEntryPoints, parseEntryPoints } from "@pymeta/entry-points";
import { fromMetadataJson, locate as locateInJson, toMetadataJson } from "@pymeta/metadata-json";
import {
  compareProjectToMetadata,
  locate as locateInToml,
  parsePyproject,
  projectToCoreMetadata,
} from "@pymeta/pyproject";
import { findingsIn, type Source } from "../../../packages/cli/src/findings.js";
import { planFix } from "../../../packages/cli/src/fix/plan.js";
import { rewrite } from "../../../packages/cli/src/fix/rewrite.js";
import { githubReporter } from "../../../packages/cli/src/print/github.js";
import { printFindings } from "../../../packages/cli/src/print/text.js";
import { checked, checkPlaces, demand, demandSame } from "../invariants.js";
import { ROLES, type Target } from "./target.js";

const FILES = new Map([
  ["README.md", "# Fern\n"],
  ["LICENSE", "Terms\n"],
]);
const OTHER: CoreMetadata = { metadataVersion: "2.6", name: "fern", requiresDist: ["moss>1"] };

function placeAndPrint(content: Buffer, place: Source["locate"], found: Diagnostic[]): void {
  const findings = findingsIn({ file: "input", content, locate: place }, found);
  checkPlaces(findings, decodeText(content).text);
  const write = (text: string): void =>
    demand(!/(?!\n)\p{Cc}/u.test(text), "a control character is printed");
  const output = { isTerminal: false, isFile: false, isClosed: false, write };
  printFindings(output, findings);
  githubReporter(output).add(findings);
}

/** Puts metadata through all that takes it, and returns the diagnostics that have a place in it. */
function judge(metadata: CoreMetadata): Diagnostic[] {
  const results = [
    validateCoreMetadata(metadata),
    validateForPypi(metadata),
    compareSdistToWheel(OTHER, metadata),
  ];
  demand(
    compareSdistToWheel(metadata, structuredClone(metadata)).ok,
    "metadata differs from itself",
  );
  const written = checked(formatCoreMetadata(metadata));
  for (const dialect of ["pep566", "pep819"] as const) {
    checked(fromMetadataJson(JSON.stringify(checked(toMetadataJson(metadata, { dialect })).value)));
  }
  if (written.ok && written.diagnostics.length === 0 && metadata.name) {
    const again = parseCoreMetadata(written.value).value ?? {};
    demandSame(formatCoreMetadata(again).value, written.value, "the header form");
  }
  return results.flatMap((result) => checked<unknown>(result, undefined, metadata).diagnostics);
}

async function metadata(input: Buffer): Promise<void> {
  const { value, diagnostics } = checked(parseCoreMetadata(input), decodeText(input).text);
  placeAndPrint(input, locate, diagnostics.concat(value ? judge(value) : []));
  if (!value) return;
  const written = formatCoreMetadata(value);
  if (written.ok && written.diagnostics.length === 0 && value.name) {
    demandSame(parseCoreMetadata(written.value).value, value, "metadata");
  }
  const dynamic = ["version", "dependencies", "optional-dependencies", "authors", "urls"];
  checked(await resolveDynamic({ name: value.name, dynamic }, [], { sdist: value }));
}

function json(input: Buffer): void {
  const { value, diagnostics } = checked(fromMetadataJson(input), decodeText(input).text);
  placeAndPrint(input, locateInJson, diagnostics.concat(value ? judge(value) : []));
}

function pyproject(input: Buffer): void {
  const parsed = parsePyproject(input);
  const { project, document } = parsed.value ?? {};
  checked(parsed, decodeText(input).text, document);
  placeAndPrint(input, locateInToml, parsed.diagnostics);
  const groups = document?.["dependency-groups"];
  for (const name of Object.keys(groups ?? {}).slice(0, 3))
    checked(resolveDependencyGroup(groups, name));
  if (!project) return;
  checked(mergeDynamic(project, { version: "2", dependencies: ["moss"], urls: { a: "b" } }));
  checked(compareProjectToMetadata(project, OTHER), undefined, { project });
  const built = checked(projectToCoreMetadata(project, { files: FILES }), undefined, { project });
  if (!built.ok) return;
  const written = formatCoreMetadata(built.value);
  demand(written.ok, "a valid project's metadata cannot be written");
  const read = parseCoreMetadata(written.value).value ?? {};
  demand(validateCoreMetadata(read).ok, "a valid project gives invalid metadata");
  demand(
    compareProjectToMetadata(project, read, { files: FILES }).ok,
    "a project differs from its own metadata",
  );
}

async function fix(input: Buffer): Promise<void> {
  const { ok, value } = checked(parsePyproject(input));
  if (!ok || !value.project) return;
  const { changes } = await planFix({ project: value.project }, { given: "MIT" });
  const after = rewrite(decodeText(input).text, value.project, changes);
  demand(after !== undefined, "fix cannot keep the layout of a valid file");
  const project = parsePyproject(after).value?.project ?? {};
  demandSame((await planFix({ project }, { given: "MIT" })).changes, {}, "a fixed project");
}

function entryPoints(input: Buffer): void {
  for (const role of ROLES) {
    const { ok, value } = checked(parseEntryPoints(input, { role }), decodeText(input).text);
    if (!ok) continue;
    const written = checked(formatEntryPoints(value, { role }), undefined, value);
    if (!written.ok) continue;
    const again = parseEntryPoints(written.value).value ?? [];
    demandSame(formatEntryPoints(again, { role }).value, written.value, "entry_points.txt");
  }
}

/** The readers of whole files, with the converters, comparisons and printers behind them. */
export const FILE_TARGETS: Record<string, Target> = {
  metadata,
  json,
  pyproject,
  fix,
  "entry-points": entryPoints,
};
