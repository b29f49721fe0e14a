import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { parseCoreMetadata } from "@pymeta/core-metadata-parse";
import { toMetadataJson } from "@pymeta/metadata-json";
import { type PackedMember, packTar, packZip } from "../../spec-tests/adapters/pymeta/archives.js";
import { root } from "../install.mjs";
import { formatListing, type Listing } from "./members.js";

interface Content {
  text?: string;
  base64?: string;
}

interface Input extends Content {
  [key: string]: unknown;
}

function readCases(): { operation: string; input: Input }[] {
  const directory = join(root, "spec-tests", "cases");
  return readdirSync(directory, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".json"))
    .sort()
    .flatMap((name) => JSON.parse(readFileSync(join(directory, name), "utf8")).cases);
}

function bytesOf(value: unknown): Buffer {
  if (typeof value === "string") return Buffer.from(value);
  if (Array.isArray(value)) return Buffer.from(value.join("\n"));
  const { text = "", base64 }: Content = Object(value);
  return base64 ? Buffer.from(base64, "base64") : Buffer.from(text);
}

function toListing({ filename, members }: Input): Listing {
  const given = (members ?? []) as PackedMember[];
  return {
    filename: String(filename),
    members: given.map((member) => ({ ...member, content: bytesOf(member) })),
  };
}

/** Two gzip members with zeros between them. */
function gzipInTwo(tar: Buffer): Buffer {
  const parts = [gzipSync(tar.subarray(0, 700)), Buffer.alloc(2), gzipSync(tar.subarray(700))];
  return Buffer.concat(parts);
}

/** The inputs that each target starts from, as strings of bytes. Most are conformance cases. */
export function loadSeeds(): Record<string, string[]> {
  const cases = readCases();
  const inputs = (prefix: string): Input[] =>
    cases.filter(({ operation }) => operation.startsWith(prefix)).map(({ input }) => input);
  const take = (prefix: string, ...keys: string[]): Buffer[] =>
    inputs(prefix).map((input) =>
      bytesOf(keys.length > 0 ? keys.flatMap((key) => input[key] ?? []) : input),
    );
  const metadata = take("metadata.").concat(take("json.from"));
  const pyproject = inputs("pyproject.").map((input) => bytesOf(input.pyproject));
  const listings = inputs("distribution.read").map(toListing);
  const tars = listings
    .filter(({ filename }) => filename.endsWith("gz"))
    .map(({ members }) => packTar(members.concat({ name: "long/".repeat(25) })));
  const groups = `[dependency-groups]\na = ["b>1", {include-group = "c"}]\nc = ['d']\n`;
  const seeds = {
    version: take("version.normalize"),
    specifier: take("specifier.", "specifier", "text"),
    requirement: take("requirement."),
    marker: take("requirement.applies").map((text) => text.subarray(text.indexOf(";") + 1)),
    license: take("license.", "text", "classifiers"),
    glob: take("glob.", "patterns", "files"),
    "import-name": take("import-names.", "text", "import_names", "import_namespaces", "paths"),
    name: take("name.").concat(take("url-label.")),
    people: take("people."),
    filename: take("filename.", "filename"),
    metadata,
    json: metadata.map((text, index) => {
      const dialect = index % 2 ? "pep566" : "pep819";
      const { value } = toMetadataJson(parseCoreMetadata(text).value ?? {}, { dialect });
      return bytesOf(JSON.stringify(value));
    }),
    pyproject: pyproject.concat(bytesOf(groups)),
    fix: pyproject.filter((text) => text.includes("licen") || text.includes("classifiers")),
    "entry-points": inputs("entry-points.parse").map((input) => bytesOf(input.content)),
    members: listings.map(formatListing),
    tar: tars,
    archive: listings
      .map(({ members }, index) => packZip(members, index % 3 === 0))
      .concat(tars.map((tar, index) => (index % 3 === 0 ? gzipInTwo(tar) : gzipSync(tar)))),
  };
  return Object.fromEntries(
    Object.entries(seeds).map(([target, all]) => [
      target,
      [...new Set(all.map((bytes) => bytes.toString("latin1")))],
    ]),
  );
}
