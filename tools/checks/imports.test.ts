import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join, resolve, sep } from "node:path";
import { build } from "esbuild";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { root } from "../install.mjs";
import { listPackages, listSources, publicEntries, readPackage } from "../workspace.js";

// A package imports only from those before it. One that is not listed comes just before the command.
const ORDER = [
  ...["diagnostics", "name-normalization", "version-specifiers", "spdx-expression", "license-glob"],
  ...["import-names", "project-urls", "entry-points", "dependency-specifiers", "dependency-groups"],
  ...["core-metadata-parse", "core-metadata-validate", "metadata-json", "dynamic-merge"],
  ...["pyproject", "distribution", "*", "cli"],
];
const rank = (folder) => ORDER.indexOf(ORDER.includes(folder) ? folder : "*");

function importsOf(one) {
  return listSources(one).flatMap((file) =>
    ts.preProcessFile(readFileSync(file, "utf8")).importedFiles.map(({ fileName }) => ({
      file,
      specifier: fileName,
    })),
  );
}

function packagesUsedBy(one) {
  const names = importsOf(one)
    .filter(({ specifier }) => !specifier.startsWith(".") && !isBuiltin(specifier))
    .map(({ specifier }) => specifier.match(/^(?:@[^/]+\/)?[^/]+/)[0]);
  return [...new Set(names)].sort();
}

const siblingsOf = (one) =>
  packagesUsedBy(one).flatMap((name) => name.match(/(?<=^@pymeta\/).*/) ?? []);

describe.each(listPackages())("$folder", (one) => {
  test("imports only from the packages before it", () => {
    expect(siblingsOf(one).filter((folder) => rank(folder) >= rank(one.folder))).toEqual([]);
  });

  test("reaches no other package by a relative path", () => {
    const outside = ({ file, specifier }) =>
      specifier.startsWith(".") && !resolve(dirname(file), specifier).startsWith(one.home + sep);
    expect(importsOf(one).filter(outside)).toEqual([]);
  });

  test("declares exactly the packages that it imports", () => {
    // A command is bundled, so its users install nothing more.
    const { bin, dependencies = {}, devDependencies = {} } = one.manifest;
    expect(Object.keys(bin ? devDependencies : dependencies).sort()).toEqual(packagesUsedBy(one));
  });

  for (const entry of publicEntries(one).filter(({ name }) => name !== "node")) {
    test(`${entry.specifier} reaches no Node built-in or global`, async () => {
      const { errors, outputFiles } = await build({
        entryPoints: [entry.source],
        bundle: true,
        minify: true,
        write: false,
        // With no platform, an import of a built-in cannot be resolved.
        platform: "neutral",
        mainFields: ["module", "main"],
        define: { Buffer: "NODE_GLOBAL", process: "NODE_GLOBAL" },
        external: packagesUsedBy(one).filter((name) => !name.startsWith("@pymeta/")),
        tsconfig: join(root, "tsconfig.base.json"),
      });
      expect(errors).toEqual([]);
      expect(outputFiles[0].text.includes("NODE_GLOBAL")).toBe(false);
    });
  }
});

test("core-metadata-parse needs diagnostics alone", () => {
  const parser = readPackage(join(root, "packages", "core-metadata-parse"));
  expect(packagesUsedBy(parser)).toEqual(["@pymeta/diagnostics"]);
});

test("the conformance runner imports no pymeta package", () => {
  expect(siblingsOf(readPackage(join(root, "spec-tests")))).toEqual([]);
});
