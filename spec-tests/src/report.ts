import type { Reply } from "./outcome.js";
import type { Implementation } from "./protocol.js";
import { type Case, LEVELS, type Level, type Role } from "./suite.js";

/** What became of a case. */
export type Status = "pass" | "fail" | "unsupported" | "crash" | "timeout";

/** One case in a report; see `schema/report.schema.json`. */
export interface CaseResult {
  id: string;
  rule: string;
  level: Level;
  status: Status;
  role?: Role;
  input?: Case["input"];
  accept?: Case["accept"];
  actual?: Reply;
  detail?: string;
  known?: string;
  failsRun?: true;
}

/** The report of one run; see `schema/report.schema.json`. */
export interface Report {
  formatVersion: 1;
  ok: boolean;
  implementation: Implementation;
  totals: Record<Status, number>;
  results: CaseResult[];
}

/** What decides whether a result fails the run. */
export interface Policy {
  /** The weakest level that counts, `must` by default. */
  failOn?: Exclude<Level, "practice">;
  /** The reason for each known failure, by case. */
  known?: ReadonlyMap<string, string>;
}

/** Whether a case failed, crashed or timed out. */
export function wentWrong({ status }: CaseResult): boolean {
  return status !== "pass" && status !== "unsupported";
}

/** Whether the tool was asked anything at all. */
export function anyRan(results: readonly CaseResult[]): boolean {
  return results.some((result) => result.status !== "unsupported");
}

/** The passes of one level over the cases that ran, as `12/14`, or `-` where none did. */
export function scoreOf(results: readonly CaseResult[], level: Level): string {
  const ran = results.filter((one) => one.level === level && one.status !== "unsupported");
  return ran.length > 0
    ? `${ran.filter((one) => one.status === "pass").length}/${ran.length}`
    : "-";
}

/** Weighs the results of a run. */
export function buildReport(
  implementation: Implementation,
  found: readonly CaseResult[],
  { failOn = "must", known: reasons }: Policy = {},
): Report {
  const totals = { pass: 0, fail: 0, unsupported: 0, crash: 0, timeout: 0 };
  const results = found.map((one): CaseResult => {
    totals[one.status] += 1;
    const known = reasons?.get(one.id);
    const counts = LEVELS.indexOf(one.level) <= LEVELS.indexOf(failOn);
    const failsRun = known === undefined ? counts && wentWrong(one) : one.status === "pass";
    return { ...one, ...(known !== undefined && { known }), ...(failsRun && { failsRun }) };
  });
  const ok = anyRan(results) && !results.some((one) => one.failsRun);
  return { formatVersion: 1, ok, implementation, totals, results };
}
