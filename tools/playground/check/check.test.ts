import { expect, test } from "vitest";
import {
  INFO,
  metadata,
  packZip,
  WHEEL_NAME,
  wheelMembers,
} from "../../../packages/distribution/src/archives.fixtures.js";
import { check } from "./check.js";

const ask = (input) => check({ input, role: "publisher" });
const section = ({ details }, name) => details.summary.find(({ label }) => label === name);

test("when not all problems fit, an error at the end is still listed", async () => {
  const many = Array.from({ length: 300 }, (_, at) => `X-Field-${at}: 1\n`).join("");
  const verdict = await check({
    input: metadata(`${many}Requires-Dist: moss=>1\n`),
    role: "consumer",
  });
  expect([verdict.errors, verdict.warnings, verdict.problems.length]).toEqual([1, 300, 200]);
  expect(verdict.problems.at(-1)).toMatchObject({ severity: "error", line: 304 });
});

test("long lines and long lists of the summary say what was left out", async () => {
  const verdict = await ask(
    metadata(`Summary: ${"a".repeat(1500)}\n${"Requires-Dist: a\n".repeat(101)}`),
  );
  expect(section(verdict, "Summary").lines).toEqual([
    { text: `${"a".repeat(500)}… (1,000 more characters)` },
  ]);
  expect(section(verdict, "Requires").notes).toEqual(["1 more line"]);
});

test("the written forms keep what the summary cleans", async () => {
  const text = metadata("Provides-Extra: Live_Plot\n", "2.1");
  const wheel = new File([packZip(wheelMembers({ [`${INFO}/METADATA`]: text }))], WHEEL_NAME);
  for (const verdict of [await ask(text), await ask(wheel)]) {
    expect(section(verdict, "Extras").lines).toEqual([{ text: "live-plot" }]);
    expect(verdict.details.headers.text).toBe(text);
  }
});

test("with no [project] table, every key is dynamic", async () => {
  const { details } = await ask('[build-system]\nrequires = ["setuptools"]\n');
  expect([...new Set(details.statuses.rows.map(({ status }) => status))]).toEqual(["dynamic"]);
  expect(details.headers.notes[0]).toContain("no [project] table");
});

test("a file whose name says nothing is known by its content", async () => {
  expect((await ask(new File([packZip(wheelMembers())], "download"))).kind).toBe("archive");
  expect((await ask(new File(["[project]\n"], "notes.txt"))).kind).toBe("toml");
});
