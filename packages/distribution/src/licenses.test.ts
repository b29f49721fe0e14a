import { expect, test } from "vitest";
import {
  faults,
  INFO,
  messages,
  metadata,
  PUBLISHER,
  readSdist,
  readWheel,
} from "./archives.fixtures.js";

const declaring = (path, version) => ({
  [`${INFO}/METADATA`]: metadata(`License-File: ${path}\n`, version),
});
const texts = ({ value }) => value.licenseFiles.map(({ text }) => text);

test("from 2.4, a file in the old place is read and reported", async () => {
  const result = await readWheel(
    { ...declaring("LICENSE", "2.4"), [`${INFO}/LICENSE`]: "MIT" },
    PUBLISHER,
  );
  expect(texts(result)).toEqual(["MIT"]);
  expect(result.diagnostics).toEqual([
    {
      code: "distribution/missing-license-file",
      severity: "error",
      message: 'the license file "LICENSE" is not at "fern-1.0.dist-info/licenses/LICENSE"',
      hint: 'move it there from "fern-1.0.dist-info/LICENSE"',
      file: `${INFO}/METADATA`,
      path: ["licenseFiles", 0],
    },
  ]);
});

test.each(["licenses/doc/A", "doc/A", "A", "license_files/doc/A"])(
  "before 2.4 it may be at %s",
  async (place) => {
    const result = await readWheel({ ...declaring("doc/A", "2.1"), [`${INFO}/${place}`]: "MIT" });
    expect(texts(result)).toEqual(["MIT"]);
    expect(faults(result)).toEqual(["warning metadata/field-too-new"]);
  },
);

test("before 2.4 a missing file is only a warning", async () => {
  expect(faults(await readWheel(declaring("A", "2.1"), PUBLISHER))).toEqual([
    "error metadata/field-too-new",
    "warning distribution/missing-legacy-license-file",
  ]);
});

test("another encoding is read, and shown at its first odd character", async () => {
  const file = `${INFO}/licenses/A`;
  const result = await readWheel({
    ...declaring("A"),
    [file]: Buffer.from("by Jos\xe9", "latin1"),
  });
  expect(texts(result)).toEqual(["by José"]);
  expect(result.diagnostics).toMatchObject([
    { code: "distribution/license-encoding", file, span: { start: 6, end: 7 } },
  ]);
  expect(result.value.sources.has(file)).toBe(true);
});

test("without License-File, files are recognized by name", async () => {
  const wheel = await readWheel({ [`${INFO}/COPYING.txt`]: "a", "fern/LICENSE": "b" });
  expect(wheel.value.licenseFiles).toStrictEqual([{ file: `${INFO}/COPYING.txt`, text: "a" }]);
  expect(texts(await readSdist({ LICENCE: "a", "license.py": "b", "x/LICENSE": "c" }))).toEqual([
    "a",
  ]);
});

test("maxBytes bounds the license files together", async () => {
  const info = metadata("License-File: A\nLicense-File: B\n");
  const result = await readSdist(
    { "PKG-INFO": info, A: "a".repeat(150), B: "b".repeat(150) },
    { maxBytes: 200 },
  );
  expect(messages(result)).toEqual([
    '"fern-1.0/B" (150 bytes) takes the license files past maxBytes (200)',
  ]);
  expect(texts(result)).toEqual(["a".repeat(150)]);
});
