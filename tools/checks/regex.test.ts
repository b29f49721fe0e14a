// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are pieces of source
import { expect, test } from "vitest";
import { PLAIN } from "../../packages/dependency-specifiers/src/plain.js";
import { findBacktracking, findPatterns, listPatterns } from "./regex.js";

/** Literals that the checker suspects, and why each is linear all the same. */
const EXCEPTIONS = new Map([
  [String.raw`/[^\n]*\s*/y`, "it is sticky and cannot fail, so it never backtracks"],
]);

/**
 * Each pattern that is built at run time, by a piece of the call that builds it: a literal of the
 * same form to check in its place, or why it has none.
 */
const BUILT = new Map([
  [
    'FIELDS.join("|")',
    String.raw`/(?<=[\s,:])(?:extra|extras|python_version|python_full_version)\b/`,
  ],
  ["^${field}:.*", "/^Wheel-Version:.*/im"],
  [
    'ACCEPTED.join("|")',
    String.raw`/^(?:any|manylinux_\d+_\d+_(?:x86_64|i686)|macosx_(?:10_\d+|11_0)_ppc)$/`,
  ],
  ["RegExp(`^${source}$`)", String(PLAIN.requirement)],
  ["`${header}:`", "/Name:|Description:|Description-Content-Type:/iy"],
  ["RegExp(LINE_BREAK,", "a copy of a literal, which is checked"],
  ["${$pattern}", "the patterns of the suite's own cases"],
  ['RegExp(value, "u")', "it is compiled to check its syntax, and never run"],
]);

const patterns = listPatterns();
const literals = new Set(patterns.filter((one) => one.isLiteral).map(({ text }) => text));
const calls = patterns.filter((one) => !one.isLiteral);

test("patterns are found, as literals and as calls, but not in comments or divisions", () => {
  const source = "const a = /x+/g, b = 1 / 2 / 3; // /y/\nnew RegExp(a); RegExp(`z`);";
  expect(findPatterns("a.ts", source).map(({ text }) => text)).toEqual([
    "/x+/g",
    "new RegExp(a)",
    "RegExp(`z`)",
  ]);
  expect(literals.size).toBeGreaterThan(100);
});

test.each([
  ["/^(a+)+$/", /exponential/],
  [String.raw`/\s+$/`, /polynomial/],
  [String.raw`/\d+(?=x)/`, /polynomial/],
])("the checker refuses %s", async (literal, verdict) => {
  expect(await findBacktracking(literal)).toMatch(verdict);
});

test("no regular expression backtracks more than linearly", async () => {
  const standIns = [...BUILT.values()].filter((text) => text.startsWith("/"));
  const faults = [];
  for (const literal of [...literals, ...standIns].filter((text) => !EXCEPTIONS.has(text))) {
    const fault = await findBacktracking(literal);
    if (fault) faults.push(`${literal}: ${fault}`);
  }
  expect(faults).toEqual([]);
});

test("every pattern that is built at run time is listed", () => {
  const pieces = [...BUILT.keys()];
  expect(calls.filter(({ text }) => !pieces.some((piece) => text.includes(piece)))).toEqual([]);
});

test("no entry outlives its pattern", async () => {
  expect(
    [...BUILT.keys()].filter((piece) => !calls.some(({ text }) => text.includes(piece))),
  ).toEqual([]);
  for (const literal of EXCEPTIONS.keys()) {
    expect(literals.has(literal), literal).toBe(true);
    expect(await findBacktracking(literal), literal).toBeDefined();
  }
});
