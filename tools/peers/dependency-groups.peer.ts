import { readFileSync } from "node:fs";
import { resolveDependencyGroup } from "@pymeta/dependency-groups";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  nearlyValidTables,
  validTables,
} from "../../packages/dependency-groups/src/groups.fixtures.js";
import { expectAgreement } from "./differences.js";
import { findFiles } from "./files.js";
import { askPython } from "./python.js";

const eachGroup = (tables) =>
  tables.flatMap((table) => Object.keys(table).map((name) => [table, name]));

function compare(calls) {
  const results = calls.map(([table, name]) => resolveDependencyGroup(table, name));
  const respelled = askPython(
    "dependency_groups_peer.respell",
    results.map((result) => [result.ok ? result.value : []]),
  );
  return askPython("dependency_groups_peer.resolve", calls).map((answer, index) => ({
    input: calls[index],
    ours: results[index].ok ? (respelled[index].value ?? results[index].value) : "refused",
    theirs: answer.ok ? answer.value : "refused",
  }));
}

test("packaging resolves valid tables as we do", () =>
  expectAgreement(eachGroup(fc.sample(validTables, 1000)), compare));

test("packaging refuses the groups that we refuse", async () => {
  const calls = eachGroup(fc.sample(nearlyValidTables, 4000));
  expect(calls.filter((call) => !resolveDependencyGroup(...call).ok).length).toBeGreaterThan(1000);
  await expectAgreement([...calls, [{ a: [] }, "b"]], compare);
});

const projects = findFiles(/\.toml$/).map((path) => [readFileSync(path, "utf8")]);

test.skipIf(projects.length === 0)(
  "packaging resolves the groups of real projects as we do",
  () => {
    const tables = askPython("dependency_groups_peer.read_table", projects).flatMap(
      (one) => one.value ?? [],
    );
    return expectAgreement([[{ a: [] }, "a"], ...eachGroup(tables)], compare);
  },
);
