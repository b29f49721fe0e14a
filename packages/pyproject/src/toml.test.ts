import { parse } from "smol-toml";
import { expect, test } from "vitest";
import { locate, parsePyproject } from "./index.js";
import { covered, marked } from "./toml.fixtures.js";

const check = (text, options) => parsePyproject(text, options).diagnostics;
const inTool = (line) => `[tool.a]\n${line}\n`;

test("a syntax error has its reason, place and hint", () => {
  const text = '[project]\ndependencies = [\n  "a"\n  "b",\n]\n';
  expect(parsePyproject(text).value).toBeUndefined();
  expect(locate(text, check(text))).toEqual([
    {
      code: "toml/syntax",
      severity: "error",
      message: "invalid TOML: expected comma or end of structure",
      hint: "put a comma after the item before this one",
      span: { start: 35, end: 36 },
      line: 4,
      column: 3,
      endLine: 4,
      endColumn: 4,
    },
  ]);
});

test.each([
  ["a = True", /lower case/],
  ["a = None", /no null/],
  ["a = 1.2.3", /in quotes/],
  ["a = reedbed", /in quotes/],
  ["a = “b”", /straight quotes/],
  ['a = "C:\\dir"', /double the backslash/],
  ['a = "b\r\nc = 1', /close the string/],
  ["a = 1\na = 2", /only once/],
  ["a: 1", /write "="/],
  ["a =\n  1", /line of its key/],
  ["; note", /comment/],
  ['Bug Tracker = "b"', /key in quotes/],
  ["<<<<<<< HEAD", /merge conflict/],
  ["a = [1", /missing/],
])("%j gets a hint", (text, hint) => {
  expect(check(text)).toMatchObject([{ code: "toml/syntax", hint: expect.stringMatching(hint) }]);
});

test.each([
  ['a = "x\\e"', "\\e"],
  ['"\\x41" = 1', "\\x41"],
  ["a = { b = 1, }", ","],
  ["a = {\n  b = 1,\n  c = 2,\n}", "{"],
  ["a = { b = 1 # note\n}", "1"],
  ['a = ["{", { b = "}",\n}]', ","],
  ["a = 07:32", "07:32"],
  ["a = [1979-05-27 07:32+01:00]", "1979-05-27 07:32+01:00"],
])("%j is TOML 1.1, which is read with one warning", (line, part) => {
  const text = inTool(line);
  expect(parsePyproject(text).ok).toBe(true);
  expect(marked(text, check(text))).toEqual([["toml/newer-syntax", part]]);
});

test.each([
  "a = '\\e'",
  'a = "\\\\x41"',
  "a = { b = [\n1,\n] }",
  'a = { b = """\n""" }',
  "# { \\e 07:32",
  "a = 1979-05-27T07:32:00-08:00",
  "2025-02-30 = 2024-02-29",
  "a = [1e-5, true, +inf]",
])("%j is TOML 1.0", (line) => {
  expect(check(inTool(line))).toEqual([]);
});

test.each(["2023-02-29", "2025-04-31T00:00:00Z", "1979-05-27 07:32:00-0800"])(
  "%s, which smol-toml accepts, is no date",
  (date) => {
    const text = `tool.a.b = ${date}`;
    expect(parse(text).tool.a.b).toBeInstanceOf(Date);
    expect(marked(text, check(text))).toEqual([["toml/syntax", date]]);
  },
);

test("an integer past 2^53 keeps every digit", () => {
  const { value } = parsePyproject(inTool("big = 9007199254740993\nsmall = 1"));
  expect(value.tool).toEqual({ a: { big: 9007199254740993n, small: 1 } });
});

test("a byte-order mark is a warning, and takes no column", () => {
  const text = "\ufeffproject = 1";
  const found = locate(Buffer.from(text), check(Buffer.from(text)));
  expect(found).toMatchObject([
    { code: "toml/byte-order-mark", severity: "warning" },
    { code: "pyproject/invalid-type", line: 1, column: 1, endColumn: 8 },
  ]);
});

test.each([
  [Buffer.from('tool.a.b = "é"', "latin1"), /Windows-1252/, { a: { b: "é" } }],
  [Buffer.from('\ufefftool.a.b = "é"', "utf16le"), /UTF-16/, { a: { b: "é" } }],
  [Buffer.from("tool.a.b = 1", "utf16le"), /UTF-16/, undefined],
])("another encoding is an error that names it (%#)", (bytes, name, tool) => {
  const { value, diagnostics } = parsePyproject(bytes, { role: "consumer" });
  expect(diagnostics).toMatchObject([
    { code: "toml/encoding", severity: "error", message: expect.stringMatching(name) },
  ]);
  expect(value?.tool).toEqual(tool);
});

test.each([
  ["arrays", `a = ${"[".repeat(100_000)}`, {}],
  ["inline tables", `a = ${"{b=".repeat(101)}1${"}".repeat(101)}`, {}],
  ["dotted keys", `x = 1\n${"a.".repeat(101)}a = 1`, {}],
  ["headers", `[${"a.".repeat(5)}a]`, { maxDepth: 4 }],
  ["the stack", `a = ${"[".repeat(100_000)}`, { maxDepth: 1e6 }],
  ["bytes, not characters", 'a = "ééé"', { maxBytes: 10 }],
])("there is a limit on %s", (_, text, options) => {
  expect(parsePyproject(text, options)).toMatchObject({
    ok: false,
    value: undefined,
    diagnostics: [{ code: "toml/limit-exceeded" }],
  });
});

test("many numbers and versions on one line are not deep", () => {
  expect(check(inTool(`a = [${'1.5, "1.2.3", '.repeat(500)}]`))).toEqual([]);
});

test("an error at the very end has a place", () => {
  expect(covered("a =", locate("a =", check("a ="))[0])).toBe("");
});
