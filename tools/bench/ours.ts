// pymeta's side of the benchmark: `ours INPUTS WORK`. For each line of standard input it makes one
// timed pass, and prints "SECONDS ACCEPTED".
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { parseCoreMetadata } from "@pymeta/core-metadata-parse";
import { validateCoreMetadata } from "@pymeta/core-metadata-validate";
import { parseRequirement } from "@pymeta/dependency-specifiers";
import { parsePyproject, projectToCoreMetadata, pyprojectToCoreMetadata } from "@pymeta/pyproject";
import { compareVersions, parseVersion, type Version } from "@pymeta/version-specifiers";
import type { Values } from "./inputs.js";

const [inputs = "", work = ""] = process.argv.slice(2);

function readAll(folder: string): Buffer[] {
  const directory = join(inputs, folder);
  return readdirSync(directory).map((_, index) => readFileSync(join(directory, `${index}`)));
}

const metadata = readAll("metadata");
const values: Values = JSON.parse(readFileSync(join(inputs, "values.json"), "utf8"));
const projects = readAll("pyproject").map((toml, index) => ({
  toml,
  files: new Map(values.projectFiles[index]?.map((file) => [file, "Some text.\n"])),
}));
const utf8 = new TextDecoder("utf-8");

function count<T>(items: readonly T[], accept: (item: T) => boolean): number {
  let accepted = 0;
  for (const item of items) if (accept(item)) accepted++;
  return accepted;
}

/** The least that could be called a parser: names and values, with no check and no unfolding. */
function splitHeaders(text: string): Map<string, string[]> {
  const end = text.indexOf("\n\n");
  const headers = new Map<string, string[]>();
  for (const line of (end < 0 ? text : text.slice(0, end)).split("\n")) {
    const colon = line.indexOf(":");
    if (colon < 0 || line[0] === " ") continue;
    const name = line.slice(0, colon).toLowerCase();
    const value = line.slice(colon + 1).trim();
    if (!headers.get(name)?.push(value)) headers.set(name, [value]);
  }
  return headers;
}

const PASSES: Record<string, () => number> = {
  decode: () => count(metadata, (file) => utf8.decode(file).length > 0),
  split: () => count(metadata, (file) => splitHeaders(utf8.decode(file)).size > 0),
  parse: () => count(metadata, (file) => parseCoreMetadata(file).ok),
  validate: () =>
    count(metadata, (file) => {
      const { ok, value } = parseCoreMetadata(file);
      return value !== undefined && validateCoreMetadata(value).ok && ok;
    }),
  pyproject: () =>
    count(projects, ({ toml, files }) => pyprojectToCoreMetadata(toml, { files }).ok),
  "pyproject-in-steps": () =>
    count(projects, ({ toml, files }) => {
      const { ok, value } = parsePyproject(toml);
      return !!value?.project && projectToCoreMetadata(value.project, { files }).ok && ok;
    }),
  requirements: () => count(values.requirements, (text) => parseRequirement(text).ok),
  versions: () =>
    values.versions.map((text) => parseVersion(text).value as Version).sort(compareVersions).length,
  "with-requirements": () =>
    count(metadata, (file) => {
      const { ok, value } = parseCoreMetadata(file);
      count(value?.requiresDist ?? [], (text) => parseRequirement(text).ok);
      return ok;
    }),
};

const pass = PASSES[work];
if (!pass) throw new Error(`unknown work: ${work}`);
createInterface({ input: process.stdin }).on("line", () => {
  const start = performance.now();
  const accepted = pass();
  console.log((performance.now() - start) / 1000, accepted);
});
