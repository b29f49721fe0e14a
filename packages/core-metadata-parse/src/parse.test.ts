import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { findField } from "./fields.js";
import { FIELDS, locate, parseCoreMetadata } from "./index.js";
import { headerSoup } from "./metadata.fixtures.js";

const HEAD = "Metadata-Version: 2.4\nName: quillfern\nVersion: 1.0\n";
const problems = (input, options) =>
  locate(input, parseCoreMetadata(input, options).diagnostics).map(
    ({ line, severity, code, message }) => `${line ?? "-"} ${severity}[${code}] ${message}`,
  );

describe("the same file, saved another way", () => {
  const headers = `${HEAD}Author: Sølvi “Fern” €\nLicense: One\n        \n          two\nKeywords: a, b\n`;
  const expected = {
    metadataVersion: "2.4",
    name: "quillfern",
    version: "1.0",
    author: "Sølvi “Fern” €",
    license: "One\n\n  two",
    keywords: ["a", "b"],
  };
  const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
  const cp1252 = (text) =>
    Buffer.from(text.replace("“", "\x93").replace("”", "\x94").replace("€", "\x80"), "latin1");

  test.each([
    ["CRLF", (text) => text.replaceAll("\n", "\r\n"), []],
    ["CR", (text) => text.replaceAll("\n", "\r"), []],
    ["upper-case names", (text) => text.replace(/^[\w-]+:/gm, (name) => name.toUpperCase()), []],
    ["a byte-order mark", (text) => Buffer.from(`\ufeff${text}`), ["metadata/encoding"]],
    ["a byte-order mark left in the text", (text) => `\ufeff${text}`, ["metadata/encoding"]],
    ["UTF-16 LE", utf16, ["metadata/encoding"]],
    ["UTF-16 BE", (text) => utf16(text).swap16(), ["metadata/encoding"]],
    ["Windows-1252", cp1252, ["metadata/encoding"]],
  ])("%s", (_, save, codes) => {
    const input = save(`${headers}\nBody\n\nmore\n`);
    const result = parseCoreMetadata(input);
    expect(result.value).toEqual({ ...expected, description: "Body\n\nmore\n" });
    expect(result.diagnostics.map((found) => found.code)).toEqual(codes);
    expect(result.ok).toBe(true);
    expect(parseCoreMetadata(input, { role: "publisher" }).ok).toBe(codes.length === 0);
  });

  test.each(["", "\n", "\n\n", "\n\n \n"])("ending in %j", (end) => {
    const result = parseCoreMetadata(headers.trimEnd() + end, { role: "publisher" });
    expect(result).toEqual({ ok: true, value: expected, diagnostics: [] });
  });
});

test.each([
  ["a\n       |b\n       |\n       |  c", "a\nb\n\n  c"],
  ["a\n        |b\n        |", "a\nb\n"],
  ["a\n        | b | c |", "a\n| b | c |"],
  ["|a|\n        |b|", "|a|\n|b|"],
  ["a\n        |b\n        c", "a\n|b\nc"],
  ["a\n         b\n         \n           c", "a\nb\n\n  c"],
  ["a\n         b\n        \n         c", "a\n b\n\n c"],
  ["a\n            b", "a\n    b"],
  ["a\n \n        b", "a\n\nb"],
  ["a\n  b\n    c", "a\nb\n  c"],
  ["a\n\tb", "a\nb"],
  ["\n        a  \n        ", "\na  \n"],
])("unfolds the license %j", (folded, license) => {
  expect(parseCoreMetadata(`${HEAD}License: ${folded}\n`).value.license).toBe(license);
});

test.each([
  ["", "- error[metadata/not-metadata] the file is empty"],
  [" \r\n", "- error[metadata/not-metadata] the file is empty"],
  [
    new Uint8Array([0x61, 0x3a, 0, 0xff, 3]),
    "- error[metadata/not-metadata] the file is binary, or UTF-16 without a byte-order mark",
  ],
  [
    Buffer.from(HEAD, "utf16le"),
    "- error[metadata/not-metadata] the file is binary, or UTF-16 without a byte-order mark",
  ],
  ["# Title\n", '1 error[metadata/not-metadata] expected a field, found "# Title"'],
  [`\n${HEAD}`, "1 error[metadata/not-metadata] expected a field, found an empty line"],
  [
    Buffer.from(`${HEAD}Author: é\n`, "latin1"),
    "4 warning[metadata/encoding] the file is not UTF-8, and was read as Windows-1252",
  ],
  [
    `${HEAD}: x\n y\nSummary: s\n`,
    '4 warning[metadata/ignored-line] ": x\\n y" is not a field, and is skipped',
  ],
  [
    `${HEAD}Keywords: a\nb c\nRequires-Python: >=3\n`,
    '5 warning[metadata/missing-separator] "b c" is not a field and ends the headers, so Requires-Python below it is read as description',
  ],
  [
    `${HEAD}\u212aeywords: a\n`,
    '4 warning[metadata/missing-separator] "\u212aeywords: a" is not a field and ends the headers',
  ],
  [
    `${HEAD}From here on\nwards\n`,
    '4 warning[metadata/missing-separator] "From here on" is not a field and ends the headers',
  ],
  [
    `${HEAD}Classifier: A\n\nRequires-Dist: b\n`,
    "5 warning[metadata/stranded-fields] this empty line ends the headers, so Requires-Dist below it is read as description",
  ],
  [
    `${HEAD}Classifier: A\nLicense: one\n\n${"two ".repeat(50)}\nRequires-Dist: b\n`,
    "6 warning[metadata/stranded-fields] this empty line ends the headers, so Requires-Dist below it is read as description",
  ],
  [
    `${HEAD}Classifier: A\nAuthor: Ann\n\n${"more ".repeat(20)}\nRequires-Dist:b\n`,
    "6 warning[metadata/stranded-fields] this empty line ends the headers, so Requires-Dist below it is read as description",
  ],
  [`${HEAD}name: quillfern\n`, "4 warning[metadata/repeated-field] Name is given more than once"],
  [
    `${HEAD}Description: a\n\nb\n`,
    "4 warning[metadata/repeated-field] Description is given more than once",
  ],
  [
    `${HEAD}Version: 2\n`,
    "4 error[metadata/conflicting-field] Version is given more than once, with different values",
  ],
])("gives one message for fault %#", (input, expected) => {
  expect(problems(input)).toEqual([expected]);
});

test.each(["Intro\nAuthor: me\nLicense: MIT\n", "Use:\n```\nRequires-Dist: a\n```\n", "Name: x\n"])(
  "takes the description %j for what it is",
  (body) => {
    expect(problems(`${HEAD}\n${body}`)).toEqual([]);
  },
);

test.each(["\n", "\r\n", "\r"])("searches one paragraph below whole headers, with %j", (end) => {
  const file = (body) => `${HEAD}Classifier: A\n\n${body}`.replaceAll("\n", end);
  expect(problems(file("Timings\n\nPlatform: Linux\n"))).toEqual([]);
  expect(problems(file("Timings\nPlatform: Linux\n"))).toEqual([
    "5 warning[metadata/stranded-fields] this empty line ends the headers, so Platform below it is read as description",
  ]);
});

test("the kind of line end changes no value, code or place", () => {
  const read = (text) => {
    const { value, diagnostics } = parseCoreMetadata(text);
    return [value, locate(text, diagnostics).map(({ code, line, column }) => [code, line, column])];
  };
  fc.assert(
    fc.property(headerSoup, fc.constantFrom("\r\n", "\r"), (soup, end) => {
      const text = soup.replace(/\r\n?/g, "\n");
      expect(read(text.replaceAll("\n", end))).toEqual(read(text));
    }),
  );
});

test("without its final line ends, a file loses only those of its description", () => {
  const cut = (text) => text?.replace(/[\r\n]+$/, "");
  fc.assert(
    fc.property(headerSoup, (soup) => {
      const text = `${HEAD}${soup}\n`;
      const { description, ...whole } = parseCoreMetadata(text).value;
      const { description: shorter, ...rest } = parseCoreMetadata(cut(text)).value;
      expect(rest).toEqual(whole);
      expect(cut(shorter)).toBe(cut(description));
    }),
  );
});

test("no two fields share a sign", () => {
  expect(FIELDS.map(({ header }) => findField(header.toUpperCase()))).toEqual(FIELDS);
});

test("maxBytes is named when it is passed", () => {
  expect(problems(HEAD, { maxBytes: HEAD.length })).toEqual([]);
  expect(problems(HEAD, { maxBytes: 9 })).toEqual([
    "- error[metadata/limit-exceeded] the file is larger than the limit of 9 bytes (maxBytes)",
  ]);
});

test("no input throws, and a result is ok exactly when it has no error", () => {
  fc.assert(
    fc.property(fc.oneof(fc.uint8Array(), fc.string({ unit: "binary" }), headerSoup), (input) => {
      const { ok, diagnostics } = parseCoreMetadata(input, { role: "publisher" });
      expect(ok).toBe(locate(input, diagnostics).every((found) => found.severity === "warning"));
    }),
  );
});
