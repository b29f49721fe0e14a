import fc from "fast-check";
import { expect, test } from "vitest";
import { include, validTables } from "./groups.fixtures.js";
import { validateDependencyGroups } from "./index.js";

const problems = (table, options) =>
  validateDependencyGroups(table, options).diagnostics.map(({ code, path, message, hint }) => [
    code,
    path,
    message,
    hint,
  ]);

test.each([
  [
    ["a"],
    "group/invalid-type",
    [],
    "the dependency groups are an array, not a table",
    'write [dependency-groups], and under it test = ["pytest"]',
  ],
  [
    { dev: "ruff" },
    "group/invalid-type",
    ["dev"],
    'the group "dev" is a string, not an array',
    'write ["ruff"]',
  ],
  [
    { dev: [new Date(0)] },
    "group/invalid-type",
    ["dev", 0],
    "the entry is a date, not a string or a table",
    'write a requirement such as "pytest>=8", or { include-group = "test" }',
  ],
  [
    { a_b: [], "A.b": [] },
    "group/duplicate-name",
    ["A.b"],
    '"A.b" and "a_b" name the same group',
    "join the two groups, or rename one",
  ],
  [
    { dev: [{ include_group: "lint" }] },
    "group/invalid-include",
    ["dev", 0, "include_group"],
    'an include has only "include-group", not "include_group"',
    'write { include-group = "lint" }',
  ],
  [
    { dev: [{ path: "." }] },
    "group/invalid-include",
    ["dev", 0, "path"],
    'an include has only "include-group", not "path"',
    'write { include-group = "test" }, or a requirement as a string',
  ],
  [
    { dev: [{}] },
    "group/invalid-include",
    ["dev", 0],
    "the include names no group",
    'write { include-group = "test" }',
  ],
  [
    { dev: [include(["a", "b"])] },
    "group/invalid-include",
    ["dev", 0, "include-group"],
    '"include-group" is an array, not a string',
    "write one include for each group",
  ],
  [
    { lint: [], dev: [include("lnit")] },
    "group/not-found",
    ["dev", 0, "include-group"],
    'there is no group "lnit"',
    'write "lint"',
  ],
  [
    { top: [include("a")], a: [include("B")], b: ["x", include("a")] },
    "group/cycle",
    ["b", 1, "include-group"],
    'the group "a" includes itself: "a" -> "b" -> "a"',
    "remove one of these includes",
  ],
])("%j", (table, ...problem) => {
  expect(problems(table)).toEqual([problem]);
});

test("a requirement's own diagnostic keeps its span", () => {
  expect(validateDependencyGroups({ dev: ["a", "b;"] }).diagnostics).toMatchObject([
    { code: "requirement/syntax", path: ["dev", 1], span: { start: 1, end: 2 } },
  ]);
});

test("maxDepth reaches the markers", () => {
  expect(problems({ a: ["b; (((os_name == 'nt')))"] }, { maxDepth: 2 })[0][0]).toMatch(
    /limit-exceeded$/,
  );
});

test("__proto__ is an invalid name, and data all the same", () => {
  const table = JSON.parse('{ "__proto__": ["a"] }');
  const result = validateDependencyGroups(table);
  expect(result).toMatchObject({ ok: true, diagnostics: [{ code: "group/invalid-name" }] });
  expect(Object.entries(result.value)).toEqual([["__proto__", ["a"]]]);
  expect(validateDependencyGroups(table, { role: "publisher" }).ok).toBe(false);
});

test("one call reports every group, and yields what could be read", () => {
  const result = validateDependencyGroups({ a: [1, "x"], b: true, c: [include("d")] });
  expect(result.diagnostics).toHaveLength(3);
  expect(result.value).toEqual({ a: ["x"], b: [], c: [include("d")] });
});

test("the message of a long cycle stays short", () => {
  const table = Object.fromEntries(
    Array.from({ length: 20_000 }, (_, i) => [`g${i}`, [include(`g${(i + 1) % 20_000}`)]]),
  );
  expect(problems(table).map((problem) => problem[2])).toEqual([
    'the group "g0" includes itself: "g0" -> "g1" -> "g2" -> "g3" -> "g4" -> "g5" -> 19994 more -> "g0"',
  ]);
});

test("a valid table comes back as an equal copy", () => {
  fc.assert(
    fc.property(validTables, (table) => {
      const { value, diagnostics } = validateDependencyGroups(table, { role: "publisher" });
      expect([Object.entries(value), diagnostics]).toEqual([Object.entries(table), []]);
      for (const name of Object.keys(table)) expect(value[name]).not.toBe(table[name]);
    }),
  );
});

test("any value gives a result, with an error whenever it is not ok", () => {
  const values = fc.anything({ withBigInt: true, withDate: true, withSparseArray: true });
  fc.assert(
    fc.property(fc.oneof(values, fc.record({ a: fc.array(values) })), (table) => {
      const { ok, diagnostics } = validateDependencyGroups(table);
      expect(ok).toBe(diagnostics.every(({ severity }) => severity !== "error"));
    }),
  );
});
