import fc from "fast-check";
import { expect, test } from "vitest";
import { compileGlob, parseGlob } from "./parse.js";

test("gives one segment for each level", () => {
  expect(compileGlob("./a b//**/**/x**?[-0-9]").value).toEqual({
    segments: [
      { type: "name", name: "a b" },
      { type: "recursive" },
      {
        type: "wildcard",
        tokens: [
          120,
          "*",
          "?",
          [
            [45, 45],
            [48, 57],
          ],
        ],
      },
    ],
  });
});

test.each([
  ["", "empty", 0, 0, "it is empty", 'name a file, such as "LICENSE"'],
  [
    "/LICENSE",
    "absolute",
    0,
    1,
    "it must be relative",
    "write the path from the project's directory",
  ],
  [
    "C:/LICENSE",
    "absolute",
    0,
    3,
    "it must be relative",
    "write the path from the project's directory",
  ],
  [
    "../LICENSE",
    "parent-directory",
    0,
    2,
    '".." is not allowed',
    "copy or link the file into the project's directory",
  ],
  ["a..b", "parent-directory", 1, 3, '".." is not allowed', 'write ".[.]" to match two dots'],
  ["a\\b\\*", "backslash", 1, 2, 'paths are delimited by "/"', 'write "a/b/*"'],
  [
    "L.{md,txt}",
    "braces",
    2,
    10,
    "braces are not supported",
    'write one pattern for each: "L.md", "L.txt"',
  ],
  [
    "LICEN{CSE*",
    "braces",
    5,
    6,
    "braces are not supported",
    "write one pattern for each alternative",
  ],
  [
    "a[!x]",
    "negated-range",
    1,
    3,
    "brackets cannot be negated",
    "list the characters that may stand there",
  ],
  [
    "a/b[cd",
    "unclosed-bracket",
    3,
    6,
    '"[" is never closed',
    'add "]"; brackets cannot hold a "/"',
  ],
  ["ab]", "unopened-bracket", 2, 3, '"]" closes nothing', 'write "?" to match any one character'],
  ["a[]", "empty-bracket", 1, 3, "the brackets are empty", 'list characters, as in "[CS]"'],
  ["𠮷/[0z-a]", "backwards-range", 5, 8, 'the range "z-a" runs backwards', 'write "a-z"'],
  ["a[b?]", "invalid-character", 3, 4, '"?" is not allowed inside brackets', undefined],
  ["a🌿", "invalid-character", 1, 3, '"🌿" is not allowed', 'write "?" to match any one character'],
  [
    "!a",
    "invalid-character",
    0,
    1,
    '"!" is not allowed',
    "a pattern cannot exclude files; narrow the other patterns",
  ],
])("%j is %s", (pattern, code, start, end, reason, hint) => {
  const message = `"${pattern}" is not a valid pattern: ${reason}`;
  expect(compileGlob(pattern)).toEqual({
    ok: false,
    value: undefined,
    diagnostics: [{ code: `glob/${code}`, severity: "error", message, hint, span: { start, end } }],
  });
});

test("a final line break is not overlooked", () => {
  expect(compileGlob("LICENSE\n").ok).toBe(false);
});

test("reports each kind of fault, once", () => {
  const { diagnostics } = compileGlob("..\\{a,b}+[z-a]".repeat(10_000));
  expect(diagnostics.map(({ code }) => code.slice(5))).toEqual([
    "parent-directory",
    "backslash",
    "braces",
    "invalid-character",
    "backwards-range",
  ]);
});

test("accepts no character outside the grammar, and keeps spans inside the pattern", () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(..."aC:./\\*[]!^-{},\n𠮷") }), (pattern) => {
      const { ok, diagnostics } = compileGlob(pattern);
      if (/[:\\!^{},\n]|\.\.|^\//.test(pattern)) expect(ok).toBe(false);
      for (const { span } of diagnostics) {
        expect(0 <= span.start && span.start <= span.end && span.end <= pattern.length).toBe(true);
      }
    }),
  );
});

test("parseGlob says whether a pattern names one path", () => {
  expect(parseGlob("a b/LICENSE").value).toEqual({ pattern: "a b/LICENSE", isLiteral: true });
  expect(parseGlob("LICEN[CS]E").value.isLiteral).toBe(false);
  expect(parseGlob("/LICENSE")).toMatchObject({ ok: false, value: undefined });
});
