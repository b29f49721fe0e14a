import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { loadSuite } from "../../spec-tests/src/suite.js";
import { addIds, listIds, readIds } from "./published-ids.js";

const present = new Set(listIds(loadSuite()));
const published = new Set(readIds());

test("no published id has vanished", () => {
  const gone = [...published].filter((id) => !present.has(id));
  expect(gone, "users' known-failures files and adapters name these: put them back").toEqual([]);
});

test("every id is listed as published", () => {
  const missing = [...present].filter((id) => !published.has(id));
  expect(missing, "run `npm run conformance:ids`").toEqual([]);
});

test("adding ids keeps one that the suite has lost", () => {
  const folder = mkdtempSync(join(tmpdir(), "ids-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "ids.txt");
  writeFileSync(file, "case a/lost\r\ncase a/kept\r\n");
  const suite = { cases: [{ id: "a/kept" }, { id: "a/added" }], specs: [], operations: [] };
  expect(addIds(suite, file)).toBe(1);
  expect(readIds(file)).toEqual(["case a/added", "case a/kept", "case a/lost"]);
});
