// The child process of `runProbe`: makes one input, does the work on it, and prints a `Measure`.
import { readFileSync } from "node:fs";
import type { Diagnostic } from "@pymeta/diagnostics";
import { BOMBS } from "./bombs.js";
import type { Job, Measure } from "./run-probe.js";
import { expand, fill } from "./shape.js";
import { WORKS } from "./works.js";

function prepare(job: Job): () => Diagnostic[] | Promise<Diagnostic[]> {
  if ("bomb" in job) return () => BOMBS[job.bomb](job.size);
  const [work, template] = job.shape;
  const text = "count" in job ? expand(template, job.count) : fill(template, job.size);
  return () => WORKS[work](text);
}

const job: Job = JSON.parse(readFileSync(0, "utf8"));
if ("count" in job) await prepare({ ...job, count: Math.min(job.count, 50) })();
const work = prepare(job);
const before = process.cpuUsage();
const diagnostics = await work();
const { user, system } = process.cpuUsage(before);
const measure: Measure = {
  codes: [...new Set(diagnostics.map(({ code }) => code))],
  ok: diagnostics.every(({ severity }) => severity !== "error"),
  cpuMs: (user + system) / 1000,
  peakMiB: process.resourceUsage().maxRSS / 1024,
};
console.log(JSON.stringify(measure));
