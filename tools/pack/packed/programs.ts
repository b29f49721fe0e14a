import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { packTar, packZip } from "../../../spec-tests/adapters/pymeta/archives.js";
import { type Example, findExamples } from "../../checks/examples.js";
import { root } from "../../install.mjs";
import { listPackages } from "../../workspace.js";

/** A program that a user might write, with what it must print. */
export interface Program extends Example {
  title: string;
}

const METADATA = "Metadata-Version: 2.4\nName: fern\nVersion: 1.0\nLicense-Expression: MIT\n";
const WHEEL = "Wheel-Version: 1.0\nGenerator: test\nRoot-Is-Purelib: true\nTag: py3-none-any\n";

const MEMBERS = [
  { name: "fern/__init__.py", content: "" },
  { name: "fern-1.0.dist-info/METADATA", content: METADATA },
  { name: "fern-1.0.dist-info/WHEEL", content: WHEEL },
];
const RECORD = "fern-1.0.dist-info/RECORD";
const rows = MEMBERS.map(({ name, content }) => {
  const hash = createHash("sha256").update(content).digest("base64url");
  return `${name},sha256=${hash},${content.length}\n`;
});

const TAR = packTar([
  { name: "fern-1.0/PKG-INFO", content: METADATA },
  { name: "fern-1.0/pyproject.toml", content: '[project]\nname = "fern"\nversion = "1.0"\n' },
]);

/** A wheel and its sdist, by file name. */
export const ARCHIVES: Record<string, Buffer> = {
  "fern-1.0-py3-none-any.whl": packZip([
    ...MEMBERS,
    { name: RECORD, content: `${rows.join("")}${RECORD},,\n` },
  ]),
  // Platforms disagree on a gzip file of several members.
  "fern-1.0.tar.gz": Buffer.concat([gzipSync(TAR.subarray(0, 512)), gzipSync(TAR.subarray(512))]),
};

const archivePrograms = Object.entries(ARCHIVES).map(
  ([filename, bytes]): Program => ({
    title: `reading ${filename}`,
    code: `import { readDistribution } from "@pymeta/distribution";
const bytes = Uint8Array.of(${bytes.join()});
for (const source of [bytes, new Blob([bytes])]) {
  const { ok, value } = await readDistribution(source, { filename: "${filename}" });
  console.log(ok, value.metadata.name, value.metadata.licenseExpression);
}`,
    output: "true fern MIT\n".repeat(2),
  }),
);

const readmePrograms = [{ folder: "the project", home: root }, ...listPackages()].flatMap(
  ({ folder, home }) =>
    findExamples(readFileSync(join(home, "README.md"), "utf8")).map(
      (example, index): Program => ({ ...example, title: `example ${index + 1} of ${folder}` }),
    ),
);

/** Every example of every README, and the reading of each archive. */
export const PROGRAMS: Program[] = [...readmePrograms, ...archivePrograms];

/** The same program with `require` in place of each `import`. */
export function toCommonJs(code: string): string {
  const body = code.replace(
    /^import (\{[^}]*\}|\w+) from ("[^"]+");$/gm,
    (_statement: string, names: string, specifier: string): string =>
      `const ${names.replaceAll(" as ", ": ")} = require(${specifier});`,
  );
  return `(async () => {\n${body}\n})();\n`;
}
