import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { installLibraries } from "../bench/libraries.js";
import { listPackages, publicEntries } from "../workspace.js";
import { bundle, gzippedSize } from "./size.js";

const directory = mkdtempSync(join(tmpdir(), "pymeta-size-"));
beforeAll(() => installLibraries(directory));
afterAll(() => rmSync(directory, { recursive: true, force: true }));

test.each([
  ["core-metadata-parse", 6000],
  ["version-specifiers", 4000],
  ["import-names", 3000],
])(
  "all of %s, minified and gzipped with its dependencies, fits in %i bytes",
  async (name, most) => {
    const size = gzippedSize(await bundle(`export * from "@pymeta/${name}";`, directory));
    expect(size).toBeGreaterThan(1000);
    expect(size).toBeLessThanOrEqual(most);
  },
);

const entries = [];
for (const one of listPackages().filter(({ manifest }) => !manifest.bin)) {
  for (const entry of publicEntries(one)) {
    const names = Object.keys(await import(entry.source));
    if (names.length > 1) entries.push({ ...entry, names, home: one.manifest.name });
  }
}

describe.each(entries)("$specifier", ({ specifier, names, name, home }) => {
  test("costs nothing but what is imported, even where `sideEffects` is not believed", async () => {
    const copy = `./without-manifest/${home}`;
    cpSync(join(directory, "node_modules", home, "dist"), join(directory, copy), {
      recursive: true,
    });
    const code = await bundle(`import "${copy}/${name}.js";`, directory, { ownCodeOnly: true });
    // esbuild keeps imports, and a product of two numbers.
    const kept = /import ?(?:[^";]*from)?"[^"]*";|var \w+=\d+\*\d+;/g;
    expect(code.replace(kept, "").trim()).toBe("");
  });

  test("an export brings no other export that it does not use", async () => {
    const whole = await bundle(`export * from "${specifier}";`, directory, { minify: false });
    for (const one of names) {
      const code = await bundle(`export { ${one} } from "${specifier}";`, directory, {
        minify: false,
      });
      const body = code.slice(0, code.lastIndexOf("export {"));
      const mentions = (other) => body.match(new RegExp(`\\b${other}\\b`, "g"))?.length ?? 0;
      // One mention is a declaration that nothing refers to.
      const unused = names.filter(
        (other) =>
          other !== one &&
          mentions(other) === 1 &&
          new RegExp(`^(?:async function|function|var) ${other}\\b`, "m").test(body),
      );
      expect(unused, one).toEqual([]);
      expect(code.length, one).toBeLessThan(whole.length);
    }
  });
});

// Each of these is a small part of its package, and the text stands for the large rest.
test.each([
  ["core-metadata-parse", "parsePeople", "Requires-Dist"],
  ["core-metadata-parse", "formatCoreMetadata", "TextDecoder"],
  ["dependency-specifiers", "formatRequirement", "severity"],
  ["distribution", "parseWheelFilename", "Requires-Dist"],
  ["dynamic-merge", "keyStatus", "Apache-2.0"],
  ["import-names", "guessImportName", "XIDS"],
  ["pyproject", "locate", "Apache-2.0"],
  ["spdx-expression", "listLicenses", "Apache-2.0"],
  ["version-specifiers", "compareVersions", "severity"],
])("%s: %s leaves out %j", async (name, one, text) => {
  expect(await bundle(`export * from "@pymeta/${name}";`, directory)).toContain(text);
  expect(await bundle(`export { ${one} } from "@pymeta/${name}";`, directory)).not.toContain(text);
});
