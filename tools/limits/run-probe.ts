import { spawnSync } from "node:child_process";
import type { BOMBS } from "./bombs.js";
import type { Shape } from "./shape.js";

/** A shape with so many repeats or of so many bytes, or an archive of some size. */
export type Job =
  | { shape: Shape; count: number }
  | { shape: Shape; size: number }
  | { bomb: keyof typeof BOMBS; size: number };

/** What a job gave, and what it cost. */
export interface Measure {
  codes: string[];
  ok: boolean;
  cpuMs: number;
  peakMiB: number;
}

/** The entry of the child process, for `bundle`. */
export const PROBE = "tools/limits/probe.ts";

/** Runs a job in a process with this heap. Throws if it crashes, or never ends. */
export function runProbe(
  script: string,
  job: Job,
  heapMiB: number,
  seconds: number = 120,
): Measure {
  const { status, stdout, stderr, error } = spawnSync(
    process.execPath,
    [`--max-old-space-size=${heapMiB}`, "--single-threaded-gc", script],
    {
      input: JSON.stringify(job),
      encoding: "utf8",
      timeout: seconds * 1000,
      killSignal: "SIGKILL",
    },
  );
  if (status === 0) return JSON.parse(stdout);
  if (error) throw new Error(`did not end in ${seconds} s`);
  throw new Error(
    /^(?:FATAL|# Fatal J|\w*Error|Breach).*(?:\n {4}at .*){0,3}/m.exec(stderr)?.[0] ?? stderr,
  );
}
