import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { PYTHON } from "./environment.js";

/** What a Python function returned, or the exception that it raised. */
export type Answer<T> = { ok: true; value: T } | { ok: false; error: string };

/** Calls `module.function` from `python/` once for each list of arguments, all in one process. */
export function askPython<T>(target: string, calls: readonly unknown[][]): Answer<T>[] {
  const script = fileURLToPath(new URL("python/call.py", import.meta.url));
  const input = JSON.stringify(calls);
  return JSON.parse(
    execFileSync(PYTHON, ["-B", script, target], { input, encoding: "utf8", maxBuffer: 2 ** 30 }),
  );
}
