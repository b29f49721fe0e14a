import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { mapAhead } from "@pymeta/distribution/internal";
import type { Target } from "../subject/find.js";
import type { Settings } from "../subject/subject.js";
import { type Lines, scanTargets } from "./lines.js";

const BATCH_SIZE = 32;
/** Enough that a worker does not run dry while the main thread reads a batch of its own. */
const BATCHES_PER_WORKER = 4;
/** Each has a heap of its own, and one thread must write all that they find. */
const MOST_WORKERS = 7;

/** A worker, and the batches that it has yet to answer. */
class Helper {
  readonly waiting: { resolve(lines: Lines): void; reject(error: Error): void }[] = [];
  readonly worker: Worker;
  private failure?: Error;

  constructor(settings: Settings) {
    this.worker = new Worker(new URL("scan.worker.cjs", import.meta.url), { workerData: settings });
    this.worker.on("message", (lines: Lines) => this.waiting.shift()?.resolve(lines));
    this.worker.on("error", (error: Error) => {
      this.failure = error;
      for (const { reject } of this.waiting.splice(0)) reject(error);
    });
  }

  scan(targets: Target[]): Promise<Lines> {
    if (this.failure) return Promise.reject(this.failure);
    this.worker.postMessage(targets);
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
  }
}

async function* inBatches(targets: AsyncIterable<Target>): AsyncGenerator<Target[], void> {
  const batch: Target[] = [];
  for await (const target of targets) {
    if (batch.push(target) < BATCH_SIZE) continue;
    // Reading files never waits, so the workers' answers need a turn to come in.
    await setImmediate();
    yield batch.splice(0);
  }
  if (batch.length > 0) yield batch;
}

/** Scans on every core, and yields the lines in the order of the targets. */
export async function* scanOnThreads(
  targets: AsyncIterable<Target>,
  settings: Settings,
): AsyncGenerator<Lines, void> {
  const length = Math.min(availableParallelism() - 1, MOST_WORKERS);
  const helpers = Array.from({ length }, () => new Helper(settings));
  const scan = (batch: Target[]): Promise<Lines> =>
    helpers.find(({ waiting }) => waiting.length < BATCHES_PER_WORKER)?.scan(batch) ??
    scanTargets(batch, settings);
  try {
    yield* mapAhead(inBatches(targets), scan, (length + 2) * BATCHES_PER_WORKER);
  } finally {
    await Promise.all(helpers.map(({ worker }) => worker.terminate()));
  }
}
