import { mapAhead } from "@pymeta/distribution/internal";
import { EXIT, type ExitCode } from "../exit.js";
import { worse } from "../findings.js";
import { stdout } from "../output.js";
import { Progress } from "../print/progress.js";
import { type Lines, scanTargets } from "../scan/lines.js";
import { findTargets, type Target } from "../subject/find.js";
import type { Limits, Settings } from "../subject/subject.js";

/** A shorter scan is over before another thread has started and warmed up. */
const TARGETS_BEFORE_THREADS = 2000;

async function* scanPaths(paths: string[], settings: Settings): AsyncGenerator<Lines, void> {
  const targets = findTargets(paths);
  let left = TARGETS_BEFORE_THREADS;
  async function* first(): AsyncGenerator<Target, void> {
    for (; left > 0; left--) {
      const { done, value } = await targets.next();
      if (done) return;
      yield value;
    }
  }
  yield* mapAhead(first(), (target) => scanTargets([target], settings));
  if (left === 0) yield* (await import("../scan/threads.js")).scanOnThreads(targets, settings);
}

/** `pymeta scan`: one line of JSON for each distribution or metadata file below the paths. */
export async function scan(
  paths: string[],
  { role = "consumer" }: Pick<Settings, "role">,
  limits: Limits,
): Promise<ExitCode> {
  const settings: Settings = { limits, role, metadataOnly: true };
  const progress = new Progress();
  let exitCode: ExitCode = EXIT.clean;
  let read = 0;
  let failed = 0;
  try {
    for await (const { bytes, exitCodes, lastPath } of scanPaths(paths, settings)) {
      if (stdout.isTerminal) progress.clear();
      stdout.write(bytes);
      exitCode = exitCodes.reduce(worse, exitCode);
      if (stdout.isClosed) break;
      read += exitCodes.length;
      failed += exitCodes.filter((own) => own !== EXIT.clean).length;
      progress.update(() => `${read} read, ${failed} with errors: ${lastPath}`);
    }
  } finally {
    progress.clear();
  }
  return exitCode;
}
