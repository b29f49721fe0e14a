import { expect, test } from "vitest";
import { parseImportName } from "./index.js";

test.each([
  ["PIL", "PIL", false],
  ["zope.interface", "zope.interface", false],
  ["_a \t;  private", "_a", true],
  ["match.type", "match.type", false],
  ["__proto__", "__proto__", false],
])("reads %j", (text, name, isPrivate) => {
  expect(parseImportName(text)).toEqual({
    ok: true,
    value: { name, private: isPrivate },
    diagnostics: [],
  });
});

test("a project name gets its import name as the hint", () => {
  expect(parseImportName("fern-house")).toEqual({
    ok: false,
    value: undefined,
    diagnostics: [
      {
        code: "import-name/invalid-identifier",
        severity: "error",
        message: '"fern-house" is not an import name: it is not a Python identifier',
        hint: 'write "fern_house"',
        span: { start: 0, end: 10 },
      },
    ],
  });
});

test.each([
  ["fern/spores.py", 'write "fern.spores"'],
  ["fern/__init__.py", 'write "fern"'],
  ["fern.*", 'write "fern"'],
  [" fern\n", 'write "fern"'],
  ["fern private", 'write "fern; private"'],
  ["3d", undefined],
  ["", undefined],
])("the hint for %j", (text, hint) => {
  const { ok, diagnostics } = parseImportName(text);
  expect([ok, diagnostics.map((one) => one.hint)]).toEqual([false, [hint]]);
});

test("a keyword and a wrong modifier are both reported, each at its place", () => {
  expect(parseImportName("fern.async ; public").diagnostics).toEqual([
    {
      code: "import-name/keyword",
      severity: "error",
      message: '"fern.async ; public" is not an import name: "async" is a Python keyword',
      span: { start: 5, end: 10 },
    },
    {
      code: "import-name/invalid-modifier",
      severity: "error",
      message: 'only "; private" can follow an import name, not "; public"',
      hint: 'write "fern.async; private" or "fern.async"',
      span: { start: 11, end: 19 },
    },
  ]);
});

test("a name that Python would respell is kept, with a warning", () => {
  expect(parseImportName("ﬁr")).toMatchObject({
    ok: true,
    value: { name: "ﬁr" },
    diagnostics: [
      {
        code: "import-name/not-normalized",
        message: 'Python imports "ﬁr" as "fir"',
        hint: 'write "fir"',
      },
    ],
  });
});

test("megabytes of letters or combining marks neither overflow nor hang", () => {
  expect(parseImportName("𠮷".repeat(5_000_000)).ok).toBe(true);
  expect(parseImportName(`a${"\u0301\u0316".repeat(1_000_000)}`).ok).toBe(true);
});
