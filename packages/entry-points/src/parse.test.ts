import fc from "fast-check";
import { expect, test } from "vitest";
import { parseEntryPoints } from "./index.js";

const marked = (text) =>
  parseEntryPoints(text).diagnostics.map(
    ({ code, span }) => `${code.slice(12)}: ${text.slice(span.start, span.end)}`,
  );

test("keeps the file's order, repeats included", () => {
  const { ok, value } = parseEntryPoints("[g]\r10 = m:f\r2=n\r2=o");
  expect(ok).toBe(true);
  expect(value).toStrictEqual([
    { group: "g", name: "10", value: "m:f", module: "m", attribute: "f" },
    { group: "g", name: "2", value: "n", module: "n" },
    { group: "g", name: "2", value: "o", module: "o" },
  ]);
});

test.each([
  ["a = m\n", ["missing-group: a = m"]],
  ["[g\na = m\n", ["invalid-line: [g"]],
  ["[g] # x\na = m\n", ["ambiguous-line: [g] # x"]],
  ["[g]\na = m\n  b = n\n", ["ambiguous-line: b = n"]],
  ["[g]\n[g]\n", ["duplicate-group: [g]"]],
  ["[g]\na = m:\n# x\n  1f\n", ["ambiguous-line: 1f", "invalid-reference: 1f"]],
  ["\ufeff[g]\n a = m\n", ["encoding: \ufeff"]],
  [
    "\ufeff [g h]\r\n𠮷 =  m.2:f\r\n?\n",
    ["encoding: \ufeff", "invalid-group: g h", "invalid-reference: 2", "invalid-line: ?"],
  ],
])("the spans for %j", (text, expected) => {
  expect(marked(text)).toEqual(expected);
});

test("a colon in place of the equals sign", () => {
  expect(parseEntryPoints("[g]\nfern: m:f\n").diagnostics).toEqual([
    {
      code: "entry-point/invalid-line",
      severity: "error",
      message: '"fern: m:f" has no "="',
      hint: 'write "fern = m:f"',
      span: { start: 4, end: 13 },
    },
  ]);
});

test.each([
  ["Windows-1252", Buffer.from("[g]\né = m", "latin1")],
  ["UTF-16", Buffer.from("\ufeff[g]\né = m", "utf16le")],
])("%s is read correctly, but not published", (encoding, bytes) => {
  expect(parseEntryPoints(bytes)).toMatchObject({
    ok: true,
    value: [{ group: "g", name: "é" }],
    diagnostics: [{ message: `the file is not UTF-8, and was read as ${encoding}` }],
  });
  expect(parseEntryPoints(bytes, { role: "publisher" }).ok).toBe(false);
});

test("maxBytes", () => {
  expect(parseEntryPoints("[g]", { maxBytes: 3 }).ok).toBe(true);
  expect(parseEntryPoints("[g]\n", { maxBytes: 3 })).toMatchObject({
    ok: false,
    diagnostics: [{ code: "entry-point/limit-exceeded" }],
  });
});

test("any text gives spans inside it", () => {
  fc.assert(
    fc.property(
      fc.string({ unit: fc.constantFrom("[g]\n", "a=", ..."m:.[],# \n\r"), size: "medium" }),
      (text) => {
        const { diagnostics } = parseEntryPoints(text, { role: "publisher" });
        expect(
          diagnostics.filter(({ span }) => span.start > span.end || span.end > text.length),
        ).toEqual([]);
      },
    ),
  );
});
