// Run with --expose-gc. Prints, for each way to read a project, the share of its files that stays alive.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseCoreMetadata } from "@pymeta/core-metadata-parse";
import { validateCoreMetadata } from "@pymeta/core-metadata-validate";
import { parseRequirement } from "@pymeta/dependency-specifiers";
import { readDistribution } from "@pymeta/distribution";
import { openDistribution } from "@pymeta/distribution/node";
import { parsePyproject, pyprojectToCoreMetadata } from "@pymeta/pyproject";
import { parseVersion } from "@pymeta/version-specifiers";
import { packZip } from "../../spec-tests/adapters/pymeta/archives.js";

const FILES = 20;
const SIZE = 500_000;
// V8 copies a piece of fewer than 13 characters anyway.
const NAME = "a-rather-long-project-name";
const VERSION = "1.0+averylonglocalsegment";
const NEEDS = "another-long-project-name>=1.0.0.0.0.0.0.1";
const padding = (index) => `${index}`.padEnd(SIZE, "x");

const metadata = (index) =>
  Buffer.from(
    `Metadata-Version: 2.4\nName: ${NAME}\nVersion: ${VERSION}\nSummary: a summary of some length\nRequires-Dist: ${NEEDS}\n\n${padding(index)}`,
  );
const toml = (index) =>
  Buffer.from(
    `[project]\nname = "${NAME}"\nversion = "${VERSION}"\ndependencies = ["${NEEDS}"]\n# ${padding(index)}\n`,
  );

function installed(index) {
  const folder = join(process.argv[2], `${NAME.replaceAll("-", "_")}-${VERSION}.dist-info`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "METADATA"), metadata(index));
  return folder;
}

function wheel(index) {
  const stem = `${NAME.replaceAll("-", "_")}-${VERSION}`;
  return readDistribution(
    packZip([{ name: `${stem}.dist-info/METADATA`, content: metadata(index) }]),
    {
      filename: `${stem}-py3-none-any.whl`,
    },
  );
}

function keep({ name, version, requiresDist, dependencies = requiresDist }) {
  const [needs] = dependencies;
  if (name !== NAME || version !== VERSION || needs !== NEEDS) throw new Error("misread");
  return [
    name,
    version,
    needs,
    parseVersion(version),
    parseRequirement(name),
    parseRequirement(needs),
  ];
}

const WAYS = {
  control: (index) => parseCoreMetadata(metadata(index)).value.description.slice(0, 50),
  parseCoreMetadata: (index) => keep(parseCoreMetadata(metadata(index)).value),
  validateCoreMetadata: (index) =>
    keep(validateCoreMetadata(parseCoreMetadata(metadata(index)).value).value),
  parsePyproject: (index) => keep(parsePyproject(toml(index)).value.project),
  pyprojectToCoreMetadata: (index) => keep(pyprojectToCoreMetadata(toml(index)).value),
  openDistribution: async (index) =>
    keep((await openDistribution(installed(index))).value.metadata),
  readDistribution: async (index) => keep((await wheel(index)).value.metadata),
};

function heapUsed() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

async function share(read) {
  // The first call loads code.
  const kept = [await read(0)];
  const before = heapUsed();
  for (let index = 1; index <= FILES; index++) kept.push(await read(index));
  return (heapUsed() - before) / ((kept.length - 1) * SIZE);
}

const shares = {};
for (const [way, read] of Object.entries(WAYS)) shares[way] = await share(read);
console.log(JSON.stringify(shares));
