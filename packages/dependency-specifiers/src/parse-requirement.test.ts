import { unwrap } from "@pymeta/diagnostics";
import fc from "fast-check";
import { expect, test } from "vitest";
import { formatRequirement, parseRequirement } from "./index.js";
import { readRequirement } from "./internal.js";
import { nearRequirement } from "./requirements.fixtures.js";

test("gives plain data, with the name and extras as written", () => {
  expect(unwrap(parseRequirement("fern"))).toStrictEqual({
    name: "fern",
    extras: [],
    specifiers: [],
  });
  expect(unwrap(parseRequirement("Fern_House [B, a] (>=1) ; 'nt' == os_name"))).toStrictEqual({
    name: "Fern_House",
    extras: ["B", "a"],
    specifiers: [{ operator: ">=", version: { epoch: 0, release: [1] } }],
    marker: {
      kind: "comparison",
      left: { constant: "nt" },
      operator: "==",
      right: { field: "os_name" },
    },
  });
});

test("reports every problem, and keeps what could be read", () => {
  const { ok, value, diagnostics } = parseRequirement("fern[Dev_X] >=1.*, <2; os.name == 'nt'");
  expect([ok, formatRequirement(value)]).toEqual([false, 'fern[Dev_X]<2; os_name == "nt"']);
  expect(diagnostics).toStrictEqual([
    {
      code: "requirement/unnormalized-extra",
      severity: "warning",
      message: 'extra "Dev_X" is not normalized',
      hint: 'write "dev-x"',
      span: { start: 5, end: 10 },
    },
    {
      code: "specifier/invalid-wildcard",
      severity: "error",
      message: '">=1.*" cannot end in ".*"',
      hint: 'write ">=1"',
      span: { start: 12, end: 17 },
    },
    {
      code: "marker/legacy-field",
      severity: "warning",
      message: '"os.name" is a legacy name',
      hint: 'write "os_name"',
      span: { start: 23, end: 30 },
    },
  ]);
});

// «» marks the span.
test.each([
  [
    "«»",
    "requirement/invalid-name",
    "expected a project name, found the end",
    'start with the name, as in "requests>=2"',
  ],
  ["«fern_»>=1", "requirement/invalid-name", '"fern_" is not a valid project name', 'write "fern"'],
  [
    "«fougère»",
    "requirement/invalid-name",
    '"fougère" is not a valid project name',
    'use ASCII letters and digits, with ".", "_" or "-" between them',
  ],
  [
    "«-e .»",
    "requirement/pip-syntax",
    '"-e ." is an editable install, not a requirement',
    'write "name @ URL", without the option',
  ],
  [
    "«-r a.txt»",
    "requirement/pip-syntax",
    '"-r a.txt" is an option of pip, not a requirement',
    "list only requirements, and give options to the installer",
  ],
  [
    "«git+https://h/a#egg=fern»",
    "requirement/pip-syntax",
    '"git+https://h/a#egg=fern" is a bare URL, not a requirement',
    'put "fern @ " before it',
  ],
  [
    "«git@example.org:a/b»",
    "requirement/pip-syntax",
    '"git@example.org:a/b" is an SSH address, not a requirement',
    'write "name @ git+ssh://git@example.org/a/b"',
  ],
  [
    "«./fern»",
    "requirement/pip-syntax",
    '"./fern" is a path, not a requirement',
    'write "name @ file:///absolute/path"',
  ],
  [" «# why»", "requirement/pip-syntax", '"# why" is a comment, not a requirement', "remove it"],
  [
    "fern>=1 «# a; b»",
    "requirement/pip-syntax",
    '"# a; b" is allowed only in a requirements file',
    "remove it",
  ],
  [
    "fern; os_name=='a' «--hash=x»",
    "requirement/pip-syntax",
    '"--hash=x" is allowed only in a requirements file',
    "remove it",
  ],
  [
    "fern «1.0»",
    "specifier/invalid-operator",
    '"1.0" does not start with a comparison operator',
    'write "==1.0"',
  ],
  [
    "fern«^1.2»",
    "specifier/invalid-operator",
    '"^1.2" does not start with a comparison operator',
    'write ">=1.2,<2"',
  ],
  ["fern[«_a»]", "requirement/invalid-extra", '"_a" is not a valid name for an extra', 'write "a"'],
  [
    "fern[a «b»]",
    "requirement/syntax",
    'expected "," or "]", found "b"',
    "put a comma between extras",
  ],
  [
    "fern[a,«]»",
    "requirement/syntax",
    'expected the name of an extra, found "]"',
    "remove the last comma",
  ],
  [
    "fern>=1«[»a]",
    "requirement/syntax",
    'expected ";" or the end, found "["',
    "put all extras in one pair of brackets, right after the name",
  ],
  [
    "fern (>=1«»",
    "requirement/syntax",
    'expected ")", found the end',
    "close the parenthesis, or leave both out",
  ],
  [
    "fern>=1 «os_name»=='a'",
    "requirement/syntax",
    'expected ";" or the end, found "os_name"',
    'put ";" before the marker',
  ],
  ["fern«;» ", "requirement/syntax", 'no marker follows the ";"', "remove it"],
  [
    "fern>=1«\n»",
    "requirement/syntax",
    'expected ";" or the end, found "\\n"',
    "write it on one line, with no line end",
  ],
  [
    "fern>=1 «@» https://h",
    "requirement/syntax",
    'expected ";" or the end, found "@"',
    "give either versions or a URL, not both",
  ],
  [
    "fern @ https://h/a«;» os_name=='a'",
    "requirement/syntax",
    'this ";" is part of the URL, so it starts no marker',
    "put a space before it",
  ],
  [
    "fern @ file:///a «b»",
    "requirement/syntax",
    'expected ";" or the end, found "b"',
    'write a space in a URL as "%20"',
  ],
  ["fern «()»", "requirement/empty-parentheses", "the parentheses are empty", "remove them"],
  [
    "fern @ file:///«é»",
    "requirement/invalid-url",
    '"é" cannot stand here in a URL',
    'write "%C3%A9"',
  ],
  [
    "fern @ https://h/a#egg=b«[»c]",
    "requirement/invalid-url",
    '"[" cannot stand here in a URL',
    'write "%5B"',
  ],
  [
    "fern @ https://h/#a«#»b",
    "requirement/invalid-url",
    '"#" cannot stand here in a URL',
    'write "%23"',
  ],
  [
    "fern @ ssh://«git@h:team»/a",
    "requirement/invalid-url",
    "the URL has no valid host and port",
    'write "user@host:port", with a "/" before the path and "%40" for any other "@"',
  ],
  [
    "fern @ «{root:uri}»/a",
    "requirement/url-placeholder",
    '"{root:uri}" is a placeholder that only some build tools fill in',
    "write the URL in full",
  ],
  [
    "fern@«2.0»",
    "requirement/relative-url",
    '"2.0" is read as a relative URL',
    'to ask for a version, write "==2.0" in place of the "@"',
  ],
  [
    "fern @ https://h/a«;»os_name=='a'",
    "requirement/marker-in-url",
    'this ";" is part of the URL, so it starts no marker',
    "put a space before it",
  ],
  [
    "fern; 'a' in «extras»",
    "marker/lock-file-field",
    '"extras" is defined only in a lock file',
    `write 'extra == "name"'`,
  ],
])("%j is %s", (marked, code, message, hint) => {
  const span = { start: marked.indexOf("«"), end: marked.indexOf("»") - 1 };
  expect(parseRequirement(marked.replace(/[«»]/g, "")).diagnostics).toMatchObject([
    { code, message, hint, span },
  ]);
});

test.each([
  ["fern[Dev_X]", true],
  ["fern; extra == 'Dev_X'", true],
  ["fern @ {root:uri}/a", true],
  ["fern ()", false],
  ["fern>=1,,<2", false],
  ["fern @ file:///é", false],
  ["fern; 'a' in extras", false],
])("a consumer accepts %j, and a publisher: %s", (text, accepted) => {
  expect(parseRequirement(text).ok).toBe(true);
  expect(parseRequirement(text, { role: "publisher" }).ok).toBe(accepted);
});

test("readRequirement lists the extras that the text names", () => {
  const extras = [];
  readRequirement(`a[b, C]; extra == "d" or 'e' != extra or os_name == "f"`, {}, extras);
  expect(extras).toEqual([
    { name: "b", span: { start: 2, end: 3 }, inMarker: false },
    { name: "C", span: { start: 5, end: 6 }, inMarker: false },
    { name: "d", span: { start: 19, end: 20 }, inMarker: true },
    { name: "e", span: { start: 26, end: 27 }, inMarker: true },
  ]);
});

test("any text gives spans inside it, and a value that reads back when it is accepted", () => {
  fc.assert(
    fc.property(fc.oneof(nearRequirement, fc.string({ unit: "binary" })), (text) => {
      const { ok, value, diagnostics } = parseRequirement(text);
      expect(
        diagnostics.filter(
          ({ span }) => !(span.start >= 0 && span.start <= span.end && span.end <= text.length),
        ),
      ).toEqual([]);
      if (ok) expect(unwrap(parseRequirement(formatRequirement(value)))).toStrictEqual(value);
      else expect(diagnostics.map(({ severity }) => severity)).toContain("error");
    }),
  );
});
