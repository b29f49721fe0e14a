import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { root } from "../install.mjs";
import { listPackages } from "../workspace.js";
import { findExamples } from "./examples.js";

const packages = listPackages();
const read = (file) => readFileSync(file, "utf8");
const pages = execFileSync("git", ["ls-files", "-co", "--exclude-standard", "*.md"], {
  cwd: root,
  encoding: "utf8",
})
  .trim()
  .split("\n")
  .map((name) => join(root, name))
  .filter(existsSync);

test.each(packages)("the README of $folder has the common shape", ({ home, manifest }) => {
  const text = read(join(home, "README.md"));
  const headings = text.replace(/^```.*?^```$/gms, "").match(/^##? .*/gm);
  expect(headings.filter((heading) => heading !== "## Readings of the spec")).toEqual([
    `# ${manifest.name}`,
    ...["When to use it", "Install", "Use", "API", "Diagnostics"].map((title) => `## ${title}`),
  ]);
  if (!manifest.bin) expect(findExamples(text)).not.toEqual([]);
});

describe.each(pages.map((file) => [relative(root, file), file]))("%s", (_, file) => {
  findExamples(read(file)).forEach(({ code, output }, index) => {
    test(`example ${index + 1} prints what the page says`, () => {
      const { outputFiles } = buildSync({
        stdin: { contents: code, resolveDir: root, loader: "ts" },
        tsconfig: join(root, "tsconfig.base.json"),
        bundle: true,
        format: "esm",
        platform: "node",
        write: false,
      });
      const options = { input: outputFiles[0].text, cwd: root, encoding: "utf8" };
      expect(execFileSync(process.execPath, ["--input-type=module"], options)).toBe(output);
    });
  });

  test("its links to files of the project lead somewhere", () => {
    const prose = read(file)
      .replace(/^```.*?^```$/gms, "")
      .replace(/`[^`\n]*`/g, "");
    const targets = Array.from(prose.matchAll(/\]\((?!\w+:|#)([^)#\s]+)/g), ([, target]) => target);
    expect(targets.filter((target) => !existsSync(join(dirname(file), target)))).toEqual([]);
  });
});
