import { writeFileSync } from "node:fs";
import { shorten } from "./escape.js";
import type { CaseResult } from "./report.js";
import { loadCheck, readChecked } from "./schemas.js";

/** Reads the reason for each known failure; see `schema/known-failures.schema.json`. */
export function readKnownFailures(file: string): Map<string, string> {
  const read = readChecked<{ failures: Record<string, string> }>(file, loadCheck("known-failures"));
  return new Map(Object.entries(read.failures));
}

function firstReason({ status, actual }: CaseResult): string {
  const what = actual?.ok ? `gives ${JSON.stringify(actual.value ?? null)}` : "refuses the input";
  return `not yet explained: ${actual ? shorten(what, 100) : status}`;
}

/** Adds the failures that fail a run and drops the entries that pass. Other entries stay as they are. */
export function updateKnownFailures(
  known: ReadonlyMap<string, string>,
  results: readonly CaseResult[],
): Map<string, string> {
  const updated = new Map(known);
  for (const result of results.filter((one) => one.failsRun)) {
    if (result.status === "pass") updated.delete(result.id);
    else updated.set(result.id, firstReason(result));
  }
  return updated;
}

/** Writes a known-failures file, in the order of the ids. */
export function writeKnownFailures(file: string, known: ReadonlyMap<string, string>): void {
  const failures = Object.fromEntries([...known].sort(([a], [b]) => (a < b ? -1 : 1)));
  writeFileSync(file, `${JSON.stringify({ formatVersion: 1, failures }, null, 2)}\n`);
}
