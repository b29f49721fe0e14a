import { unwrap } from "@pymeta/diagnostics";
import { expect, test } from "vitest";
import { evaluateMarker, formatMarker, parseMarker } from "./index.js";

const shape = (marker) =>
  marker.terms ? [marker.kind, ...marker.terms.map(shape)] : marker.right.constant;
const codes = (text, options) => parseMarker(text, options).diagnostics.map(({ code }) => code);

test.each([
  ["A and B and C", ["and", "A", "B", "C"]],
  ["(A and B) and (C and (D))", ["and", "A", "B", "C", "D"]],
  ["A or B and C or D", ["or", "A", ["and", "B", "C"], "D"]],
  ["(A or B) and C or (D or E)", ["or", ["and", ["or", "A", "B"], "C"], "D", "E"]],
  ["A andB orC", ["or", ["and", "A", "B"], "C"]],
])("%s is a tree of flat chains", (text, tree) => {
  expect(shape(unwrap(parseMarker(text.replace(/[A-E]/g, 'os_name=="$&"'))))).toEqual(tree);
});

// «» marks the span.
test.each([
  [
    "«sys_platfrom» == 'a'",
    "unknown-field",
    '"sys_platfrom" is not a marker field',
    'write "sys_platform"',
  ],
  [
    "«constructor» == 'a'",
    "unknown-field",
    '"constructor" is not a marker field',
    'use a field such as "python_version" or "sys_platform"',
  ],
  [
    "python_version < «3.8»",
    "unknown-field",
    '"3.8" is not a marker field',
    'put a constant in quotes: "3.8"',
  ],
  [
    "os_name «=» 'a'",
    "syntax",
    'expected a comparison operator, found "="',
    'write "==", ">=" or "<="',
  ],
  [
    "os_name == 'a«»",
    "syntax",
    "expected a closing quote, found the end",
    `end the constant with "'"`,
  ],
  [
    "os_name == «“»a”",
    "syntax",
    'expected a marker field or a quoted constant, found "“"',
    "use straight quotes",
  ],
  [
    "os_name in «[»'a']",
    "syntax",
    'expected a marker field or a quoted constant, found "["',
    'markers have no lists: join comparisons with "or"',
  ],
  ["«not» os_name == 'a'", "syntax", '"not" cannot negate a marker', 'use "!=" or "not in"'],
  [
    "os_name == 'a' «&&» os_name",
    "syntax",
    'expected "and", "or" or the end, found "&&"',
    'join comparisons with "and" or "or", in lower case',
  ],
  [
    "'3' < python_version «<» '4'",
    "syntax",
    'expected "and", "or" or the end, found "<"',
    'comparisons do not chain: write two, joined by "and"',
  ],
  ["«(»os_name == 'a'", "syntax", 'this "(" is never closed', 'add a ")"'],
  [
    "«python_version >= '3.6.*'»",
    "invalid-version",
    `"python_version >= '3.6.*'" is not a valid comparison of versions`,
    `write 'python_version >= "3.6"'`,
  ],
  [
    "«python_version in '2.6 2.7'»",
    "version-containment",
    `"python_version in '2.6 2.7'" searches text instead of comparing versions`,
    'compare with "==" for each version, joined by "or"',
  ],
  [
    "«extras != 'a'»",
    "set-operator",
    `"extras != 'a'" is always false`,
    `write '"a" not in extras'`,
  ],
  ["'«Dev_X»' == extra", "unnormalized-extra", 'extra "Dev_X" is not normalized', 'write "dev-x"'],
])("%j is %s", (marked, code, message, hint) => {
  const span = { start: marked.indexOf("«"), end: marked.indexOf("»") - 1 };
  expect(parseMarker(marked.replace(/[«»]/g, "")).diagnostics).toMatchObject([
    { code: `marker/${code}`, message, hint, span },
  ]);
});

test.each([
  ["platform.machine == 'a'", "legacy-field", "error"],
  ["'a' == 'b'", "no-field", "error"],
  ["os_name == sys_platform", "no-constant", "warning"],
  ["os_name < 'a'", "string-ordering", "error"],
  ["platform_release >= '6.2-fern'", "string-ordering", "error"],
  ["os_name ~= 'a'", "string-version-operator", "error"],
  ["python_version ~= '3'", "invalid-version", "error"],
  ["'3.*' == python_version", "invalid-version", "error"],
  ["'3' not in python_version", "version-containment", "error"],
  ["'a' in extra", "extra-operator", "error"],
  ["extra == ''", "invalid-extra", "error"],
  ["os_name == 'a\\n'", "unportable-constant", "warning"],
])("%j is %s: a warning for a consumer, and for a publisher %s", (text, name, severity) => {
  const code = `marker/${name}`;
  expect(parseMarker(text).diagnostics).toMatchObject([{ code, severity: "warning" }]);
  expect(parseMarker(text, { role: "publisher" }).diagnostics).toMatchObject([{ code, severity }]);
});

test("the role and lockFile decide which fields are defined", () => {
  expect(codes("'a' in extras")).toEqual([]);
  expect(codes("'a' in extras", { role: "publisher" })).toEqual(["marker/lock-file-field"]);
  expect(codes("'a' in extras", { role: "publisher", lockFile: true })).toEqual([]);
  expect(codes("extra == 'a'", { lockFile: true })).toEqual(["marker/extra-in-lock-file"]);
});

test("reads on past an unknown field, but gives no tree", () => {
  expect(parseMarker("a == '1' or (b == '2' and os_name < 'x')")).toMatchObject({
    value: undefined,
    diagnostics: [
      { code: "marker/unknown-field" },
      { code: "marker/unknown-field" },
      { code: "marker/string-ordering" },
    ],
  });
});

test("nesting stops at maxDepth", () => {
  const nested = (depth) => `${"(".repeat(depth)}os_name=="a"${")".repeat(depth)}`;
  expect(codes(`${nested(100)} or ${nested(100)}`)).toEqual([]);
  expect(parseMarker(nested(101)).diagnostics).toMatchObject([
    {
      code: "marker/limit-exceeded",
      message: "parentheses nest deeper than the limit of 100",
      span: { start: 100, end: 101 },
    },
  ]);
  expect(codes(nested(3), { maxDepth: 2 })).toEqual(["marker/limit-exceeded"]);
});

test.each([
  ["long", `${'os_name == "a" or '.repeat(100_000)}os_name == "b"`],
  [
    "deep",
    `${'os_name == "b" and (os_name == "a" or '.repeat(30_000)}os_name == "b"${")".repeat(30_000)}`,
  ],
])("a %s marker is read, written and evaluated without recursion", (_, text) => {
  const marker = unwrap(parseMarker(text, { maxDepth: Infinity }));
  expect(formatMarker(marker) === text).toBe(true);
  expect(unwrap(evaluateMarker(marker, { os_name: "b" }))).toBe(true);
});
