import { expect, test } from "vitest";
import {
  faults,
  metadata,
  PUBLISHER,
  packSdist,
  packZip,
  readSdist,
  SDIST_NAME,
  sdistMembers,
} from "../archives.fixtures.js";
import { readDistribution } from "../index.js";

const MOSS = "Metadata-Version: 2.2\nName: moss\nVersion: 2\n";

test("an sdist keeps its root pyproject.toml, and what came before PKG-INFO", async () => {
  const { value, diagnostics } = await readSdist(
    {
      "fern.egg-info/PKG-INFO": MOSS,
      "tests/pyproject.toml": "no",
      LICENSE: "MIT",
      "PKG-INFO": metadata("License-File: LICENSE\n"),
    },
    PUBLISHER,
  );
  expect(diagnostics).toEqual([]);
  expect(value).toMatchObject({
    kind: "sdist",
    metadata: { name: "fern" },
    metadataFile: "fern-1.0/PKG-INFO",
    pyprojectFile: "fern-1.0/pyproject.toml",
    licenseFiles: [{ file: "fern-1.0/LICENSE", text: "MIT" }],
  });
  expect(new TextDecoder().decode(value.sources.get(value.pyprojectFile))).toBe("[project]\n");
});

test("a nested .egg-info does not stand in for PKG-INFO", async () => {
  const result = await readSdist({ "PKG-INFO": null, "fern.egg-info/PKG-INFO": metadata() });
  expect(faults(result)).toEqual(["error distribution/missing-metadata"]);
});

test.each([
  ["./fern-1.0/", []],
  ["Fern-1.0/", ["error distribution/unnormalized-directory"]],
  ["fern/", ["error distribution/directory-mismatch"]],
  ["", ["error distribution/top-level"]],
  ["/fern-1.0/", ["error archive/irregular-path", "error archive/irregular-path"]],
])("the root %j", async (root, expected) => {
  const bytes = packSdist(sdistMembers({}, root));
  expect(faults(await readDistribution(bytes, { filename: SDIST_NAME, ...PUBLISHER }))).toEqual(
    expected,
  );
  expect(await readDistribution(bytes)).toMatchObject({
    ok: true,
    value: { metadata: { name: "fern" } },
  });
});

test.each(["moss-2/PKG-INFO", "PKG-INFO"])(
  "the file name prefers its own root to %s",
  async (name) => {
    const bytes = packSdist([{ name, content: MOSS }, ...sdistMembers()]);
    const result = await readDistribution(bytes, { filename: SDIST_NAME });
    expect([result.value.metadata.name, faults(result)]).toEqual([
      "fern",
      ["warning distribution/top-level"],
    ]);
  },
);

test.each([
  ["Fern-1.0.tar.gz", "filename/legacy-sdist", 'write "fern-1.0.tar.gz"'],
  ["fern-1.0.0.tgz", "filename/legacy-sdist", 'write "fern-1.0.tar.gz"'],
  ["fern-1.1.tar.gz", "filename/mismatch", 'name it "fern-1.0.tar.gz"'],
])("the name %s", async (filename, code, hint) => {
  expect((await readSdist({}, { filename })).diagnostics).toMatchObject([
    { code, severity: "warning", hint },
  ]);
});

test("a legacy ZIP sdist from Windows reads", async () => {
  const bytes = packZip(sdistMembers({ "pyproject.toml": null }, "fern-1.0\\"));
  const result = await readDistribution(bytes, { filename: "fern-1.0.zip" });
  expect(result.value).toMatchObject({ kind: "sdist", files: ["fern-1.0/PKG-INFO"] });
  expect(faults(result)).toEqual([
    "warning archive/irregular-path",
    "warning filename/legacy-sdist",
  ]);
});

test("only publishers hear that an sdist is of the legacy format", async () => {
  const changes = { "pyproject.toml": null, "PKG-INFO": metadata("", "2.1") };
  expect(faults(await readSdist(changes))).toEqual([]);
  expect(faults(await readSdist(changes, PUBLISHER))).toEqual([
    "error distribution/old-metadata-version",
    "warning distribution/missing-pyproject",
  ]);
});
