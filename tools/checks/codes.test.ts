// The pages here are file snapshots: `npm run update` writes them again.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../install.mjs";
import { listPackages } from "../workspace.js";
import { formatCodes, readCodes } from "./codes.js";

const packages = await Promise.all(
  listPackages().map(async (one) => ({ ...one, rows: await readCodes(one) })),
);
const withCodes = packages.filter(({ rows }) => rows.length > 0);

test("each code is in one table, with its meaning and its section of a spec", () => {
  const rows = packages.flatMap((one) => one.rows);
  const codes = rows.map((row) => row.code);
  expect(codes.filter((code, index) => codes.indexOf(code) !== index)).toEqual([]);
  expect(codes.filter((code) => !/^[a-z-]+\/[a-z\d-]+$/.test(code))).toEqual([]);
  // No spec says what a command does with a missing path.
  const linked = ({ code, link }) => code.startsWith("cli/") || link.startsWith("https://");
  expect(rows.filter((row) => !row.meaning || !linked(row))).toEqual([]);
});

test.each(withCodes)("the README of $folder ends with its codes", async ({ home, rows }) => {
  const readme = join(home, "README.md");
  const [before] = readFileSync(readme, "utf8").split("<!-- codes -->");
  await expect(`${before}<!-- codes -->\n\n${formatCodes(rows)}`).toMatchFileSnapshot(readme);
});

test("docs/diagnostics.md lists every code", async () => {
  const sections = withCodes.map(
    ({ folder, rows }) => `\n## [${folder}](../packages/${folder})\n\n${formatCodes(rows)}`,
  );
  const page = `# Diagnostic codes

<!-- Generated from each package's rules.ts by \`npm run update\`. -->

A code is permanent; the wording of its message and hint is not. Each links to its section of a spec. Where two
severities stand, the first is for the role \`consumer\` and the second for \`publisher\`, and "off" means not reported.
\`pymeta check --ignore CODE\` hides one.
${sections.join("")}`;
  await expect(page).toMatchFileSnapshot(join(root, "docs", "diagnostics.md"));
});
