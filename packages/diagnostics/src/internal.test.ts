import { describe, expect, test } from "vitest";
import { closest, decodeText, placeDiagnostics, quote, Report, reportSize } from "./internal.js";

describe("Report", () => {
  const rules = {
    "a/bad": "error",
    "a/sloppy": { consumer: "warning", publisher: "error" },
    "a/style": { consumer: "off", publisher: "warning" },
  };

  test.each([
    ["consumer", true, ["warning"]],
    ["publisher", false, ["error", "warning"]],
  ])("takes the severities of a %s", (role, ok, severities) => {
    const report = new Report(rules, role);
    report.add("a/sloppy", "one");
    report.add("a/style", "two");
    const result = report.result(1);
    expect(result).toMatchObject({ ok, value: 1 });
    expect(result.diagnostics.map((found) => found.severity)).toEqual(severities);
  });

  test("adopts diagnostics under a path without changing the originals", () => {
    const inner = new Report(rules);
    inner.add("a/bad", "bad", { path: [2], span: { start: 1, end: 2 }, hint: undefined });
    const outer = new Report({});
    outer.adopt(inner.diagnostics, { path: ["list"], offset: 10, file: "f" });
    expect(outer.ok).toBe(false);
    expect(outer.diagnostics).toStrictEqual([
      {
        code: "a/bad",
        severity: "error",
        message: "bad",
        file: "f",
        path: ["list", 2],
        span: { start: 11, end: 12 },
      },
    ]);
    expect(inner.diagnostics[0].span).toEqual({ start: 1, end: 2 });
  });
});

test.each([
  ["Sølvi 🌿", '"Sølvi 🌿"'],
  ['say "hi"', `'say "hi"'`],
  ["a\r\n\tb", '"a\\r\\n\\tb"'],
  ["\x1b[2J\x9b\u202e\u2028\ud800", '"\\u{1b}[2J\\u{9b}\\u{202e}\\u{2028}\\u{d800}"'],
  ["x".repeat(500), `"${"x".repeat(77)}..."`],
])("quote %#", (text, quoted) => {
  expect(quote(text)).toBe(quoted);
});

test.each([
  ["verison", "version"],
  ["NAME", "name"],
  ["nmae", "name"],
  ["licence", "license"],
  ["colour", undefined],
  ["", undefined],
])("closest to %j", (word, expected) => {
  expect(closest(word, ["name", "version", "licenses", "license"])).toBe(expected);
});

test.each([
  [[0x63, 0xc3, 0xa9], "cé", "UTF-8"],
  [[0xef, 0xbb, 0xbf, 0x61], "\ufeffa", "UTF-8"],
  [[0xff, 0xfe, 0xe9, 0], "\ufeffé", "UTF-16"],
  [[0xfe, 0xff, 0, 0xe9], "\ufeffé", "UTF-16"],
  [[0x93, 0x80, 0xe9, 0x94, 0x9f], "“€é”Ÿ", "Windows-1252"],
  [[], "", "UTF-8"],
])("decodeText %j", (bytes, text, encoding) => {
  expect(decodeText(new Uint8Array(bytes))).toEqual({ text, encoding });
});

test("a stray byte does not garble the UTF-8 around it, nor does chance turn a code page into UTF-8", () => {
  const mixed = Buffer.concat([
    Buffer.from("ø 葦 "),
    Buffer.from("Zoë", "latin1"),
    Buffer.from(" 🌿"),
  ]);
  expect(decodeText(mixed)).toEqual({
    text: "ø 葦 Zoë 🌿",
    encoding: "mixed UTF-8 and Windows-1252",
    firstStray: 6,
  });
  expect(decodeText(new Uint8Array([0xef, 0xbb, 0xbf, 0x61, 0xe9])).text).toBe("\ufeffaé");
  expect(decodeText(Buffer.from("\x93CAFÉ\x94", "latin1")).text).toBe("“CAFÉ”");
});

test("placeDiagnostics counts every kind of line end, and no column for a byte-order mark", () => {
  const spans = [{ start: 1, end: 3 }, { start: 5, end: 10 }, undefined];
  const placed = placeDiagnostics(
    "\ufeffab\r\nc\rd\ne",
    spans.map((span) => ({ span })),
    (diagnostic) => diagnostic.span,
  );
  expect(placed.map((at) => [at.line, at.column, at.endLine, at.endColumn])).toEqual([
    [1, 1, 1, 3],
    [2, 1, 4, 2],
    [undefined, undefined, undefined, undefined],
  ]);
});

test.each([
  ["abcd", false],
  ["abcde", true],
  ["éé", false],
  ["葦葦", true],
  [new Uint8Array(5), true],
])("is %j past a limit of 4 bytes?", (input, isLarger) => {
  const report = new Report({ "a/limit-exceeded": "error" });
  expect(reportSize(report, "a/limit-exceeded", input, 4)).toBe(isLarger);
  expect(report.ok).toBe(!isLarger);
});
