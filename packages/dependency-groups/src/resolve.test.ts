import { normalizeName } from "@pymeta/name-normalization";
import fc from "fast-check";
import { expect, test } from "vitest";
import { include, nearlyValidTables, validTables } from "./groups.fixtures.js";
import { resolveDependencyGroup, validateDependencyGroups } from "./index.js";

const codes = (result) => result.diagnostics.map(({ code }) => code);
const chain = (length, entriesOf, last) =>
  Object.fromEntries(
    Array.from({ length: length + 1 }, (_, i) => [
      `g${i}`,
      i < length ? entriesOf(`g${i + 1}`) : last,
    ]),
  );

test("an include is expanded in its place, and nothing is respelled or dropped", () => {
  const table = { Type_Check: ["b >= 1", "a"], dev: ["a", include("type.check"), "c"] };
  expect(resolveDependencyGroup(table, "DEV")).toEqual({
    ok: true,
    value: ["a", "b >= 1", "a", "c"],
    diagnostics: [],
  });
});

test("only the groups that are reached are checked", () => {
  const table = { ok: ["a"], "no name": 3, loop: [include("loop")], future: [{ path: "." }] };
  expect(resolveDependencyGroup(table, "ok").diagnostics).toEqual([]);
  expect(codes(resolveDependencyGroup(table, "future"))).toEqual(["group/invalid-include"]);
});

test("a bad group that is included twice is reported once", () => {
  const result = resolveDependencyGroup({ a: [include("b"), "x", include("b")], b: [1] }, "a");
  expect(codes(result)).toEqual(["group/invalid-type"]);
  expect(result.value).toEqual(["x"]);
});

test("a misspelled group gets a hint", () => {
  expect(resolveDependencyGroup({ Tests: [] }, "test")).toEqual({
    ok: false,
    value: undefined,
    diagnostics: [
      {
        code: "group/not-found",
        severity: "error",
        message: 'there is no group "test"',
        hint: 'write "Tests"',
      },
    ],
  });
});

test("what an object inherits is no group", () => {
  expect(codes(resolveDependencyGroup({}, "constructor"))).toEqual(["group/not-found"]);
});

test("a chain of 30,000 includes, itself included 30,000 times", () => {
  const table = chain(30_000, (next) => [include(next)], ["a"]);
  table.all = Array(30_000).fill(include("g0"));
  expect(resolveDependencyGroup(table, "all").value).toHaveLength(30_000);
});

test("includes that double at each step stop at the limit, unless they are empty", () => {
  const double = (next) => [include(next), include(next)];
  expect(resolveDependencyGroup(chain(200, double, ["a"]), "g0").diagnostics).toEqual([
    {
      code: "group/limit-exceeded",
      severity: "error",
      message: 'the group "g0" expands to more than 1000000 requirements',
      hint: 'include each group once, or raise "maxRequirements"',
      path: ["g0"],
    },
  ]);
  expect(resolveDependencyGroup(chain(200, double, []), "g0").value).toEqual([]);
  expect(validateDependencyGroups(chain(200, double, ["a"])).ok).toBe(true);
  expect(resolveDependencyGroup(chain(3, double, ["a"]), "g0", { maxRequirements: 8 }).ok).toBe(
    true,
  );
  expect(resolveDependencyGroup(chain(3, double, ["a"]), "g0", { maxRequirements: 7 }).ok).toBe(
    false,
  );
});

test("a group is its entries with each include replaced by that group", () => {
  fc.assert(
    fc.property(validTables, (table) => {
      const byName = new Map(
        Object.entries(table).map(([name, list]) => [normalizeName(name), list]),
      );
      const expand = (name) =>
        byName
          .get(normalizeName(name))
          .flatMap((one) => (typeof one === "string" ? one : expand(one["include-group"])));
      for (const name of Object.keys(table)) {
        expect(resolveDependencyGroup(table, name)).toEqual({
          ok: true,
          value: expand(name),
          diagnostics: [],
        });
      }
    }),
  );
});

test("a table is valid exactly when each of its groups resolves", () => {
  fc.assert(
    fc.property(nearlyValidTables, (table) => {
      const all = Object.keys(table).every((name) => resolveDependencyGroup(table, name).ok);
      expect(validateDependencyGroups(table).ok).toBe(all);
    }),
  );
});
