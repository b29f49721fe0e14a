import { parentPort, workerData } from "node:worker_threads";
import { Breach, codesSeen } from "./invariants.js";
import type { Batch, Outcome } from "./runner.js";
import { ARCHIVE_TARGETS } from "./targets/archives.js";
import { FILE_TARGETS } from "./targets/files.js";
import type { Target } from "./targets/target.js";
import { VALUE_TARGETS } from "./targets/values.js";

const TARGETS = { ...VALUE_TARGETS, ...FILE_TARGETS, ...ARCHIVE_TARGETS };
const progress: Int32Array = workerData;

function describe(error: unknown): string {
  if (error instanceof Breach) return error.message;
  const { name, stack = "" } = error as Error;
  return `throws ${name} in ${/\n {4}at (\S+)/.exec(stack)?.[1]}`;
}

parentPort?.on("message", async ({ target, inputs }: Batch) => {
  const outcomes: Outcome[] = [];
  for (const [index, input] of inputs.entries()) {
    Atomics.store(progress, 0, index);
    codesSeen.clear();
    try {
      await (TARGETS[target] as Target)(Buffer.from(input, "latin1"));
      outcomes.push({ codes: [...codesSeen].sort().join() });
    } catch (error) {
      outcomes.push({ fault: describe(error) });
    }
  }
  parentPort?.postMessage(outcomes);
});
