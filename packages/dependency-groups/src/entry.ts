import { isTable, quote, type Report } from "@pymeta/diagnostics/internal";
import type { DependencyGroupInclude } from "./model.js";
import type { Code } from "./rules.js";

/** The kind of a value, in TOML's words. */
export function describe(value: unknown): string {
  if (value === undefined || value === null) return "missing";
  if (Array.isArray(value)) return "an array";
  if (typeof value === "object") return isTable(value) ? "a table" : "a date";
  return typeof value === "bigint" ? "a number" : `a ${typeof value}`;
}

/** Reads an entry that is no string, and so has to be an include. */
export function readInclude(
  report: Report<Code>,
  entry: unknown,
  path: (string | number)[],
): DependencyGroupInclude | undefined {
  if (!isTable(entry)) {
    report.add("group/invalid-type", `the entry is ${describe(entry)}, not a string or a table`, {
      hint: 'write a requirement such as "pytest>=8", or { include-group = "test" }',
      path,
    });
    return undefined;
  }
  const keys = Object.keys(entry);
  const other = keys.find((key) => key !== "include-group");
  const name = entry["include-group"];
  if (other === undefined && typeof name === "string") return { "include-group": name };

  const meant = name ?? (other?.toLowerCase().includes("include") ? entry[other] : undefined);
  const hint = `write { include-group = ${quote(typeof meant === "string" ? meant : "test")} }`;
  if (other !== undefined) {
    report.add(
      "group/invalid-include",
      `an include has only "include-group", not ${quote(other)}`,
      {
        hint: meant === undefined ? `${hint}, or a requirement as a string` : hint,
        path: [...path, other],
      },
    );
  } else if (keys.length === 0) {
    report.add("group/invalid-include", "the include names no group", { hint, path });
  } else {
    report.add("group/invalid-include", `"include-group" is ${describe(name)}, not a string`, {
      hint: Array.isArray(name) ? "write one include for each group" : hint,
      path: [...path, "include-group"],
    });
  }
  return undefined;
}
