import { afterAll, expect, test } from "vitest";
import { bundle } from "./bundle.js";
import { PROBE, runProbe } from "./run-probe.js";
import { expand, nameOf } from "./shape.js";
import { CROWDS, RUNS } from "./shapes.js";

const script = bundle(PROBE);
afterAll(script.remove);

test("a template repeats and numbers its parts", () => {
  expect(expand("<«a§-¶,»|«b»>", 2)).toBe(`<a0-1,a1-2,|${"b".repeat(20)}>`);
});

// Quadratic work on 100,000 items or a million characters runs out of heap, or into the watchdog.
test.each([...RUNS, ...CROWDS].map((shape) => [nameOf(shape), shape]))("%s", (_, shape) => {
  const { ok, codes } = runProbe(script.file, { shape, count: 100_000 }, 512);
  const [, , code] = shape;
  if (code) expect(codes).toContainEqual(expect.stringContaining(code));
  else expect(ok, codes.join()).toBe(true);
});
