// Measures how CPU time grows with the input, or with --full what a 64 MiB file costs.
import { parseArgs } from "node:util";
import { bundle } from "./bundle.js";
import { type Measure, PROBE, runProbe } from "./run-probe.js";
import { nameOf, type Shape } from "./shape.js";
import { CROWDS, RUNS } from "./shapes.js";

const COUNT = 10_000;
const WORST_RATIO = 30;
/** Below this, a ratio says more about the clock than about the code. */
const NOISE_MS = 300;
const HEAP_MIB = 4096;

const { values, positionals } = parseArgs({
  options: { full: { type: "boolean" } },
  allowPositionals: true,
});
const script = bundle(PROBE);
const column = (value: number, unit: string): string => `${value.toFixed(0).padStart(6)} ${unit}`;

function measureGrowth(shape: Shape): string {
  const at = (count: number): Measure => runProbe(script.file, { shape, count }, HEAP_MIB, 30);
  const [small, large] = [at(COUNT).cpuMs, at(10 * COUNT).cpuMs];
  const row = `${column(small, "ms")}${column(large, "ms")}${column(large / small, "times")}`;
  if (large > NOISE_MS && large / small > WORST_RATIO) throw new Error(`not linear: ${row}`);
  return row;
}

function measureFull(shape: Shape): string {
  const { cpuMs, peakMiB } = runProbe(script.file, { shape, size: 2 ** 26 }, HEAP_MIB, 300);
  return column(cpuMs, "ms") + column(peakMiB, "MiB");
}

for (const shape of [...RUNS, ...CROWDS]) {
  const name = nameOf(shape);
  if (!positionals.every((word) => name.includes(word))) continue;
  try {
    console.log(`${(values.full ? measureFull : measureGrowth)(shape)}  ${name.slice(0, 90)}`);
  } catch (error) {
    console.log(`FAILED ${name}\n  ${(error as Error).message}`);
    process.exitCode = 1;
  }
}
script.remove();
