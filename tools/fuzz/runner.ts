import { Worker } from "node:worker_threads";

/** Inputs for one target. Each is a string of bytes, one character for each. */
export interface Batch {
  target: string;
  inputs: string[];
}

/** What became of one input: a fault, or the codes that it drew. Neither, if it was cut off. */
export interface Outcome {
  fault?: string;
  codes?: string;
}

/** The fault of an input that the watchdog had to stop. */
export const HANG = "hangs";

/** Runs inputs in a worker with a small heap, and replaces the worker when it hangs or dies. */
export class Runner {
  private worker: Worker | undefined;
  private readonly progress = new Int32Array(new SharedArrayBuffer(4));

  constructor(
    private readonly script: string,
    private readonly patienceMs: number = 30_000,
  ) {}

  /** Gives an outcome for each input. */
  async run(batch: Batch): Promise<Outcome[]> {
    this.worker ??= new Worker(this.script, {
      workerData: this.progress,
      execArgv: [],
      resourceLimits: { maxOldGenerationSizeMb: 256 },
    });
    const { worker, progress } = this;
    Atomics.store(progress, 0, -1);
    let watchdog: NodeJS.Timeout | undefined;
    const reply = await new Promise<Outcome[] | string>((resolve) => {
      let last = -1;
      watchdog = setInterval(() => {
        const now = Atomics.load(progress, 0);
        if (now === last && now >= 0) resolve(HANG);
        last = now;
      }, this.patienceMs);
      worker.on("message", resolve).on("error", (error) => resolve(`crashes: ${error.message}`));
      worker.postMessage(batch);
    });
    clearInterval(watchdog);
    worker.removeAllListeners("message").removeAllListeners("error");
    if (typeof reply !== "string") return reply;
    await this.close();
    const culprit = Atomics.load(progress, 0);
    if (culprit < 0) throw new Error(`the worker did not start: it ${reply}`);
    return batch.inputs.map((_, index) => (index === culprit ? { fault: reply } : {}));
  }

  /** Ends the worker. */
  async close(): Promise<void> {
    await this.worker?.terminate();
    this.worker = undefined;
  }
}
