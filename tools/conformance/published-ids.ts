import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Suite } from "../../spec-tests/src/suite.js";

/** The list of every id that users may have stored, one a line after its kind. */
export const PUBLISHED_IDS: string = fileURLToPath(new URL("published-ids.txt", import.meta.url));

/** The lines that the list must have for this suite. */
export function listIds({ cases, specs, operations }: Suite): string[] {
  return [
    ...cases.map(({ id }) => `case ${id}`),
    ...operations.map(({ name }) => `operation ${name}`),
    ...specs.flatMap(({ rules }) => rules.map(({ id }) => `rule ${id}`)),
  ];
}

/** The lines of the list. */
export function readIds(file: string = PUBLISHED_IDS): string[] {
  return existsSync(file) ? readFileSync(file, "utf8").split(/\r?\n/).filter(Boolean) : [];
}

/** Adds the suite's new ids to the list, takes none away, and says how many are new. */
export function addIds(suite: Suite, file: string = PUBLISHED_IDS): number {
  const before = new Set(readIds(file));
  const after = new Set([...before, ...listIds(suite)]);
  writeFileSync(file, `${[...after].sort().join("\n")}\n`);
  return after.size - before.size;
}
