import { locate } from "@pymeta/core-metadata-parse";
import { describe, expect, test } from "vitest";
import {
  faults,
  INFO,
  messages,
  metadata,
  PUBLISHER,
  packZip,
  readWheel,
  row,
  WHEEL,
  WHEEL_NAME,
  wheelMembers,
} from "../archives.fixtures.js";
import { readDistribution } from "../index.js";

const METADATA = `${INFO}/METADATA`;

test("a wheel reads to plain data", async () => {
  const text = metadata("License-Expression: MIT\nLicense-File: legal/MIT.txt\n");
  const result = await readWheel(
    {
      [METADATA]: text,
      [`${INFO}/licenses/legal/MIT.txt`]: "Permission is granted ©",
      [`${INFO}/entry_points.txt`]: "[console_scripts]\nfern = fern:main\n",
      fern: { type: "directory" },
    },
    PUBLISHER,
  );
  expect(result.diagnostics).toEqual([]);
  expect(result.value).toStrictEqual({
    kind: "wheel",
    metadata: {
      metadataVersion: "2.5",
      name: "fern",
      version: "1.0",
      licenseExpression: "MIT",
      licenseFiles: ["legal/MIT.txt"],
    },
    metadataFile: METADATA,
    sources: new Map([[METADATA, new TextEncoder().encode(text)]]),
    files: [
      `${INFO}/RECORD`,
      "fern/__init__.py",
      METADATA,
      `${INFO}/WHEEL`,
      `${INFO}/licenses/legal/MIT.txt`,
      `${INFO}/entry_points.txt`,
    ],
    wheel: { wheelVersion: "1.0", rootIsPurelib: true, tags: ["py3-none-any"] },
    entryPoints: [
      {
        group: "console_scripts",
        name: "fern",
        value: "fern:main",
        module: "fern",
        attribute: "main",
      },
    ],
    imports: { origin: "inferred", importNames: ["fern"] },
    licenseFiles: [
      {
        file: `${INFO}/licenses/legal/MIT.txt`,
        declaredAs: "legal/MIT.txt",
        text: "Permission is granted ©",
      },
    ],
  });
  expect(structuredClone(result)).toEqual(result);
});

test("the metadata's own diagnostics can be placed in the kept source", async () => {
  const { value, diagnostics } = await readWheel({
    [METADATA]: metadata("License-Expression: MIT OR Nope\n"),
    [`${INFO}/entry_points.txt`]: "[console_scripts]\nfern\n",
  });
  expect([...value.sources.keys()]).toEqual([METADATA, `${INFO}/entry_points.txt`]);
  expect(locate(value.sources.get(METADATA), diagnostics.slice(0, 1))).toMatchObject([
    { code: "spdx/unknown-license", file: METADATA, line: 4, column: 28 },
  ]);
});

test("a METADATA that is not metadata leaves the rest readable", async () => {
  const result = await readWheel({ [METADATA]: "hello\n" });
  expect(faults(result)).toEqual(["error metadata/not-metadata"]);
  expect(result.value).toMatchObject({ metadata: {}, imports: { importNames: ["fern"] } });
});

test("metadataOnly reads and checks nothing else", async () => {
  const result = await readWheel({ [`${INFO}/WHEEL`]: null }, { metadataOnly: true });
  expect(result.diagnostics).toEqual([]);
  expect(Object.keys(result.value)).toEqual(["kind", "metadata", "metadataFile", "sources"]);
});

describe("finding the metadata", () => {
  const other = "Metadata-Version: 2.1\nName: moss\nVersion: 2\n";

  test("a vendored .dist-info is not the wheel's", async () => {
    const members = [{ name: "fern/_vendor/moss-2.dist-info/METADATA", content: other }];
    const result = await readDistribution(packZip(members), { filename: WHEEL_NAME });
    expect(result.diagnostics).toEqual([
      {
        code: "distribution/missing-metadata",
        severity: "error",
        message: "the wheel has no .dist-info directory at its root",
        hint: `"fern/_vendor/moss-2.dist-info/METADATA" is too deep to be the wheel's own`,
      },
    ]);
  });

  test.each(["moss-2", "fern-0.9"])("the file name rules out %s, in any order", async (stem) => {
    const members = wheelMembers({ [`${stem}.dist-info/METADATA`]: other });
    for (const ordered of [members, members.toReversed()]) {
      const result = await readDistribution(packZip(ordered), { filename: WHEEL_NAME });
      expect(result.value.metadataFile).toBe(METADATA);
      expect(faults(result)).toEqual(["warning distribution/several-dist-info"]);
    }
  });

  test("without a file name, two directories are ambiguous", async () => {
    const result = await readWheel({ "moss-2.dist-info/METADATA": other }, { filename: undefined });
    expect(faults(result)).toEqual(["error distribution/ambiguous-metadata"]);
  });

  test.each([
    ["Fern-1.0", [], ["error distribution/unnormalized-directory"]],
    ["fern-1.0.0", [], ["error distribution/unnormalized-directory"]],
    [
      "fern-1.1",
      ["warning distribution/directory-mismatch"],
      ["error distribution/directory-mismatch"],
    ],
  ])("the directory %s", async (stem, consumer, publisher) => {
    const bytes = packZip(wheelMembers({}, `${stem}.dist-info`));
    expect(faults(await readDistribution(bytes, { filename: WHEEL_NAME }))).toEqual(consumer);
    expect(faults(await readDistribution(bytes, PUBLISHER))).toEqual(publisher);
  });
});

test("a post-release is not a local version", async () => {
  const changes = { [METADATA]: metadata().replace("1.0", "1.0-1") };
  const result = await readWheel(changes, { filename: "fern-1.0+1-py3-none-any.whl" });
  expect(faults(result)).toContain("warning filename/mismatch");
});

test("tags that WHEEL does not expand are called that", async () => {
  const changes = { [`${INFO}/WHEEL`]: WHEEL.replace("py3", "py2.py3") };
  const result = await readWheel(changes, { filename: "fern-1.0-py2.py3-none-any.whl" });
  expect(messages(result)).toEqual(['the tag "py2.py3-none-any" is not expanded']);
});

test("a renamed wheel is reported at the field that differs", async () => {
  const result = await readWheel({}, { filename: "fern-1.0+gpu-py3-none-any.whl", ...PUBLISHER });
  expect(result.diagnostics).toEqual([
    {
      code: "filename/mismatch",
      severity: "error",
      message: 'the version is "1.0", but the file name says "1.0+gpu"',
      hint: "build the wheel again instead of renaming it",
      file: METADATA,
      path: ["version"],
    },
  ]);
});

test.each([
  ["moss-1.0-py3-none-any.whl", "filename/mismatch"],
  ["download.whl", "filename/unusable"],
  ["fern-1.0-py3-none-win32.whl", "distribution/wheel-tag-mismatch"],
  ["fern-1.0-py2.py3-none-any.whl", "distribution/wheel-tag-mismatch"],
  ["fern-1.0-7-py3-none-any.whl", "distribution/wheel-tag-mismatch"],
])("under the name %s it still reads", async (filename, code) => {
  expect(faults(await readWheel({}, { filename }))).toEqual([`warning ${code}`]);
});

const wheelFile = (from, to) => ({ [`${INFO}/WHEEL`]: WHEEL.replace(from, to) });

test.each([
  [{ [METADATA]: null }, "error distribution/missing-metadata"],
  [{ [METADATA]: metadata("", "1.0") }, "error distribution/old-metadata-version"],
  [{ [`${INFO}/WHEEL`]: null }, "error distribution/missing-wheel-file"],
  [{ [`${INFO}/RECORD`]: null }, "error distribution/missing-record"],
  [wheelFile("1.0", "1.9"), "warning distribution/newer-minor-wheel-version"],
  [wheelFile("1.0", "2.0"), "error distribution/newer-major-wheel-version"],
  [wheelFile("1.0", "one"), "error distribution/invalid-wheel-file"],
  [wheelFile("Wheel-Version", "X"), "error distribution/invalid-wheel-file"],
  [wheelFile("true", "yes"), "error distribution/invalid-wheel-file"],
  [wheelFile("Tag", "X"), "error distribution/invalid-wheel-file"],
  [{ "fern-1.0.data/etc/x": "" }, "error distribution/invalid-data-directory"],
  [{ "fern-1.0.data/scripts": "" }, "error distribution/invalid-data-directory"],
  [{ "fern-0.9.data/data/x": "" }, "error distribution/invalid-data-directory"],
  [{ "fern-1.0.data/scripts/a/b": "" }, "warning distribution/irregular-script"],
  [
    { "fern-1.0.data/scripts/a": { type: "symlink", target: "b" } },
    "warning distribution/irregular-script",
  ],
  [{ "setup.py": "" }, "warning distribution/unwanted-file"],
  [{ "fern/__pycache__/a.cpython-312.pyc": "" }, "warning distribution/unwanted-file"],
  [{ [`${INFO}/INSTALLER`]: "pip" }, "warning distribution/unwanted-file"],
  [{ [`${INFO}/notes/a`]: "" }, "warning distribution/unwanted-file"],
])("a publisher is told of %j", async (changes, fault) => {
  expect(faults(await readWheel(changes, PUBLISHER))).toEqual([fault]);
});

describe("RECORD", () => {
  const rest = `${row(METADATA, metadata())}${row(`${INFO}/WHEEL`, WHEEL)}${INFO}/RECORD,,\n`;
  const good = row("fern/__init__.py", "");
  const read = (first, more) => readWheel({ [`${INFO}/RECORD`]: first + rest, ...more }, PUBLISHER);

  test("quotes, backslashes, CRLF and empty lines read as in Python", async () => {
    const rows = `${good.replace("/", "\\").replace("\n", "\r\n\r\n")}${row('"a,""b"".txt"', "")}`;
    expect((await read(rows, { 'a,"b".txt': "" })).diagnostics).toEqual([]);
  });

  test("a changed file is reported at its row", async () => {
    expect((await read(good, { "fern/__init__.py": "x" })).diagnostics).toEqual([
      {
        code: "distribution/record-mismatch",
        severity: "error",
        message: 'RECORD lists "fern/__init__.py" with 0 bytes, but it has 1',
        hint: "build the wheel again, and do not change it afterwards",
        file: `${INFO}/RECORD`,
        span: { start: 0, end: good.length - 1 },
      },
    ]);
  });

  test.each([
    ["", "record-mismatch"],
    [good + row("gone.py", ""), "record-mismatch"],
    ["fern/__init__.py,,\n", "weak-hash"],
    ["fern/__init__.py,md5=1B2M2Y8AsgTpgAmY7PhCfg,0\n", "weak-hash"],
    [good.replace(",0", "=,0"), "invalid-record"],
    [good.replace("sha256", "crc32"), "invalid-record"],
    [good.replace(",0", ",none"), "invalid-record"],
    ["fern/__init__.py\n", "invalid-record"],
    [`${good},,\n`, "invalid-record"],
  ])("%j", async (rows, code) => {
    expect(faults(await read(rows))).toEqual([`error distribution/${code}`]);
  });

  test("a signature is not listed, and only publishers hear of it", async () => {
    const changes = { [`${INFO}/RECORD`]: good + rest, [`${INFO}/RECORD.jws`]: "{}" };
    expect(faults(await readWheel(changes))).toEqual([]);
    expect(faults(await readWheel(changes, PUBLISHER))).toEqual([
      "error distribution/signature-file",
    ]);
  });

  test("a fault that recurs is counted", async () => {
    const extra = Object.fromEntries(Array.from({ length: 50 }, (_, n) => [`fern/${n}.txt`, ""]));
    const said = messages(await read(good, extra));
    expect([said.length, said.at(-1)]).toEqual([21, "and 30 more of this kind"]);
  });
});
