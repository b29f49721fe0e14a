import fc from "fast-check";
import { expect, test } from "vitest";
import { faults, PUBLISHER } from "../archives.fixtures.js";
import { parseSdistFilename, parseWheelFilename } from "../index.js";

test("a wheel's name is taken apart", () => {
  expect(parseWheelFilename("Tree.Fern-1.0RC1-2b-py2.py3-none-Win32.any.whl")).toStrictEqual({
    ok: true,
    value: {
      name: "tree-fern",
      version: "1.0rc1",
      build: "2b",
      pythonTags: ["py2", "py3"],
      abiTags: ["none"],
      platformTags: ["win32", "any"],
    },
    diagnostics: [],
  });
});

test("a publisher is shown the normal form", () => {
  expect(
    parseWheelFilename("Tree.Fern-1.0RC1-py3-none-any.whl", PUBLISHER).diagnostics,
  ).toMatchObject([
    {
      code: "filename/unnormalized-name",
      severity: "warning",
      hint: 'write "tree_fern"',
      span: { start: 0, end: 9 },
    },
    {
      code: "filename/unnormalized-version",
      severity: "warning",
      hint: 'write "1.0rc1"',
      span: { start: 10, end: 16 },
    },
  ]);
});

test("a hyphen left in the name gets a hint", () => {
  expect(parseWheelFilename("tree-fern-1.0-py3-none-any.whl").diagnostics).toEqual([
    {
      code: "filename/invalid-version",
      severity: "error",
      message: '"fern" in the file name is not a valid version',
      hint: 'if it is part of the name, write "tree_fern"',
      span: { start: 5, end: 9 },
    },
  ]);
});

test.each([
  ["fern-1.0-py3-none-any.zip", "malformed"],
  ["fern-1.0-py3-any.whl", "malformed"],
  ["a-b-1.0-1-py3-none-any.whl", "malformed"],
  ["dist/fern-1.0-py3-none-any.whl", "malformed"],
  [`${"a".repeat(2000)}-1-py3-none-any.whl`, "malformed"],
  ["_fern-1.0-py3-none-any.whl", "invalid-name"],
  ["fern- 1.0-py3-none-any.whl", "invalid-version"],
  ["fern-1.0-dev1-py3-none-any.whl", "invalid-build-tag"],
  ["fern-1.0-py3.-none-any.whl", "invalid-tag"],
  ["fern-1.0-py3-none-any (1).whl", "invalid-tag"],
])("%s is no wheel's name", (filename, code) => {
  expect(faults(parseWheelFilename(filename))).toEqual([`error filename/${code}`]);
});

test.each([
  ["tree_fern-1!2.0+x.tar.gz", "tree-fern", "1!2.0+x", []],
  ["tree-fern-1.0.tar.gz", "tree-fern", "1.0", ["warning filename/legacy-sdist"]],
  ["fern-1.0-beta.zip", "fern", "1.0b0", ["warning filename/legacy-sdist"]],
])("the sdist %s", (filename, name, version, expected) => {
  const result = parseSdistFilename(filename);
  expect([result.value, faults(result)]).toEqual([{ name, version }, expected]);
});

test("an ambiguous name is never guessed, but the project's name settles it", () => {
  expect(parseSdistFilename("fern-3.4-1.tar.gz")).toMatchObject({
    value: undefined,
    diagnostics: [
      {
        code: "filename/ambiguous",
        message: '"fern-3.4-1.tar.gz" could be version "3.4-1" of "fern" or "1" of "fern-3.4"',
      },
    ],
  });
  expect(parseSdistFilename("fern-3.4-1.tar.gz", { name: "Fern" }).value).toEqual({
    name: "fern",
    version: "3.4.post1",
  });
  expect(faults(parseSdistFilename("fern-1.tar.gz", { name: "moss" }))).toEqual([
    "error filename/invalid-name",
  ]);
});

test.each([
  ["fern.tar.gz", "malformed"],
  ["fern-1.0.rar", "malformed"],
  ["-1.0.tar.gz", "invalid-name"],
  ["fern-latest.tar.gz", "invalid-version"],
])("%s is no sdist's name", (filename, code) => {
  expect(faults(parseSdistFilename(filename))).toEqual([`error filename/${code}`]);
});

test("any text gives a value or an error, with spans inside it", () => {
  const unit = fc.constantFrom(..."-_.a1 é/", "-py3-none-any.whl", ".tar.gz");
  fc.assert(
    fc.property(fc.string({ unit }), (text) => {
      for (const { ok, value, diagnostics } of [
        parseWheelFilename(text),
        parseSdistFilename(text),
      ]) {
        expect(value !== undefined).toBe(ok);
        expect(diagnostics.every(({ span }) => !span || span.end <= text.length)).toBe(true);
      }
    }),
  );
});
