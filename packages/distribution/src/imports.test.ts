import { expect, test } from "vitest";
import { faults, INFO, metadata, PUBLISHER, readSdist, readWheel } from "./archives.fixtures.js";

const declaring = (lines) => ({ [`${INFO}/METADATA`]: metadata(lines) });

test("declared names that the files provide are clean", async () => {
  const lines = "Import-Name: fern\nImport-Name: woods.moss; private\nImport-Namespace: woods\n";
  const result = await readWheel(
    { ...declaring(lines), "fern-1.0.data/platlib/woods/moss.abi3.so": "" },
    PUBLISHER,
  );
  expect(result.diagnostics).toEqual([]);
  expect(result.value.imports).toEqual({
    origin: "declared",
    importNames: ["fern", "woods.moss; private"],
    importNamespaces: ["woods"],
  });
});

test("a wrong name is reported from both sides", async () => {
  expect((await readWheel(declaring("Import-Name: ferns\n"), PUBLISHER)).diagnostics).toMatchObject(
    [
      {
        code: "distribution/missing-import-name",
        message: 'no file provides "ferns"',
        path: ["importNames", 0],
      },
      {
        code: "distribution/undeclared-import-name",
        hint: 'add "fern" to the import names, or leave the module out',
      },
    ],
  );
});

test("an empty Import-Name declares that there are none", async () => {
  const result = await readWheel(
    { ...declaring("Import-Name: \n"), "fern/__init__.py": null },
    PUBLISHER,
  );
  expect([faults(result), result.value.imports]).toEqual([
    [],
    { origin: "declared", importNames: [] },
  ]);
});

test.each([[{}], [{ "__editable___fern_finder.py": "" }]])(
  "a wheel that only redirects is not held to its files",
  async (more) => {
    const files = { "fern/__init__.py": null, "fern.pth": "/src", ...more };
    expect(
      faults(await readWheel({ ...declaring("Import-Name: fern\n"), ...files }, PUBLISHER)),
    ).toEqual([]);
    expect((await readWheel(files)).value.imports).toBeUndefined();
  },
);

test.each([
  [{ "fern.py": "", "setup.py": "", "tests/__init__.py": "" }, { importNames: ["fern"] }],
  [{ "src/fern/__init__.py": "", "src/generate.py": "" }, { importNames: ["fern"] }],
  [
    { "lib/fern.egg-info/top_level.txt": "_leaf\nleaf\n", "lib/leaf/__init__.py": "" },
    { importNames: ["_leaf; private", "leaf"] },
  ],
  [
    { "fern.egg-info/top_level.txt": "woods\n", "woods/fern/__init__.py": "" },
    { importNames: ["woods.fern"], importNamespaces: ["woods"] },
  ],
  [{ "tests/moss.egg-info/top_level.txt": "moss\n", "leaf.py": "" }, undefined],
])("the sdist %j", async (files, names) => {
  expect((await readSdist(files)).value.imports).toEqual(names && { origin: "inferred", ...names });
});

test("a package in namespace_packages.txt is a namespace, despite its __init__.py", async () => {
  const { value } = await readWheel({
    "woods/__init__.py": "",
    "woods/moss/__init__.py": "",
    [`${INFO}/namespace_packages.txt`]: "woods\n",
  });
  expect(value.imports).toEqual({
    origin: "inferred",
    importNames: ["fern", "woods.moss"],
    importNamespaces: ["woods"],
  });
});
