import { parentPort, workerData } from "node:worker_threads";
import { scanTargets } from "./scan/lines.js";
import type { Target } from "./subject/find.js";

// Answers go out in the order of the questions. A failure is unhandled, and so reaches the main thread.
let last = Promise.resolve();
parentPort?.on("message", (targets: Target[]) => {
  last = last.then(async () => parentPort?.postMessage(await scanTargets(targets, workerData)));
});
