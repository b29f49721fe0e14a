import { writeFileSync } from "node:fs";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { bundle } from "../limits/bundle.js";
import { Campaign, shrink } from "./campaign.js";
import found from "./found.json" with { type: "json" };
import { checked, checkPlaces } from "./invariants.js";
import { seededRandom } from "./mutate.js";
import { HANG, Runner } from "./runner.js";
import { loadSeeds } from "./seeds.js";

const script = bundle("tools/fuzz/worker.ts");
const runner = new Runner(script.file);
afterAll(async () => {
  await runner.close();
  script.remove();
});

test.each(Object.entries(loadSeeds()))("a short pass finds no fault: %s", async (target, seeds) => {
  expect(seeds.length).toBeGreaterThan(3);
  const campaign = new Campaign(target, seeds, seededRandom(1));
  expect(await campaign.advance(runner, 300)).toEqual([]);
  expect(campaign.count).toBe(300);
});

test.each(found)("mended in $target: $fault", async ({ target, input }) => {
  expect(await runner.run({ target, inputs: [input] })).toEqual([{ codes: expect.any(String) }]);
});

describe("the fuzzer notices", () => {
  const one = (more) => ({ code: "a/b", severity: "error", message: "bad", ...more });

  test.each([
    ["ok disagrees", { ok: true, value: 1, diagnostics: [one()] }],
    ["control character", { ok: false, diagnostics: [one({ hint: "\x1b[2J" })] }],
    ["outside its string", { ok: false, diagnostics: [one({ span: { start: 0, end: 4 } })] }],
  ])("%s", (fault, result) => {
    expect(() => checked(result, "abc")).toThrow(fault);
  });

  test("a place outside the file", () => {
    const place = { line: 2, column: 1, endLine: 2, endColumn: 1 };
    expect(() => checkPlaces([one(place)], "abc")).toThrow("outside the file");
  });

  function faulty(patienceMs) {
    const file = `${script.file}.faulty.cjs`;
    const source = `const { parentPort, workerData } = require("node:worker_threads");
      parentPort.on("message", ({ inputs }) => parentPort.postMessage(inputs.map((input, index) => {
        Atomics.store(workerData, 0, index);
        while (input === "loop");
        return /x.*y/.test(input) ? { fault: "xy" } : { codes: "" };
      })));`;
    writeFileSync(file, source);
    const made = new Runner(file, patienceMs);
    onTestFinished(() => made.close());
    return made;
  }

  test("a hang, and which input caused it", async () => {
    const outcomes = await faulty(500).run({ target: "", inputs: ["loop", "a"] });
    expect(outcomes).toEqual([{ fault: HANG }, {}]);
  });

  test("what part of an input matters", async () => {
    const finding = { target: "", fault: "xy", input: "a box of many things" };
    expect((await shrink(faulty(), finding)).input).toBe("xy");
  });
});
