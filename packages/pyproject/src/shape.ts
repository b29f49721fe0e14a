import { isTable, isWorthAHint, quote, type Report } from "@pymeta/diagnostics/internal";
import { formatPath, spellingHint, strandedHint } from "./key-hints.js";
import { inValue, type Path } from "./place.js";
import type { Code } from "./rules.js";
import type { Table } from "./toml.js";

/** Gives a value of the right type, without the parts of a wrong one, which it reports. */
export type Reader<T> = (value: unknown, path: Path, report: Report<Code>) => T | undefined;

const PLAIN_KEY = { enumerable: true, writable: true, configurable: true };

function describe(value: unknown): string {
  if (value === undefined || value === null) return String(value);
  if (Array.isArray(value)) return "an array";
  if (value instanceof Date) return "a date";
  if (typeof value === "object") return isTable(value) ? "a table" : "an object";
  return typeof value === "bigint" ? "a number" : `a ${typeof value}`;
}

/** Reports that a value is not of the `wanted` type. */
export function reportType(
  report: Report<Code>,
  path: Path,
  value: unknown,
  wanted: string,
  hint?: string,
): undefined {
  const key = path.at(-1);
  const isInSubTable = path[0] === "project" && path.length > 2 && typeof key === "string";
  const isStranded = isInSubTable && typeof path[2] === "string";
  const advice = (isStranded && strandedHint(key)) || hint;
  const message = `${formatPath(path)} must be ${wanted}, not ${describe(value)}`;
  const details = typeof value === "string" ? inValue(path, value, advice) : { hint: advice, path };
  report.add("pyproject/invalid-type", message, details);
}

/** Reports a key that its table does not have. */
export function reportUnknownKey(
  report: Report<Code>,
  table: Path,
  key: string,
  hint?: string,
): void {
  const message = `${quote(key)} is not a key of ${table.length === 1 ? `[${table[0]}]` : formatPath(table)}`;
  report.add("pyproject/unknown-key", message, { hint, path: [...table, key] });
}

/** Reads a string. */
export function readString(value: unknown, path: Path, report: Report<Code>): string | undefined {
  if (typeof value === "string") return value;
  const isScalar = typeof value !== "object" || value instanceof Date;
  const hint = isScalar
    ? "put it in quotes"
    : isTable(value) && typeof path.at(-1) === "string" && path.length > 2
      ? "put a key that has a period in quotes"
      : undefined;
  return reportType(report, path, value, "a string", hint);
}

/** Reads an array of strings. `tableHint` says what to write instead of a table. */
export function readStrings(
  value: unknown,
  path: Path,
  report: Report<Code>,
  tableHint?: string,
): string[] | undefined {
  if (!Array.isArray(value)) {
    const hint =
      typeof value === "string"
        ? `write [${quote(value)}]`
        : isTable(value)
          ? tableHint
          : undefined;
    return reportType(report, path, value, "an array of strings", hint);
  }
  const strings: string[] = [];
  for (let index = 0; index < value.length; index++) {
    const item: unknown = value[index];
    if (typeof item === "string") strings.push(item);
    else readString(item, [...path, index], report);
  }
  return strings;
}

/** Reads a table whose keys are free, and whose values `read` reads. */
export function readTable<T>(
  value: unknown,
  path: Path,
  report: Report<Code>,
  read: Reader<T>,
): Record<string, T> | undefined {
  if (!isTable(value)) {
    return reportType(
      report,
      path,
      value,
      "a table",
      `write its entries under [${formatPath(path)}]`,
    );
  }
  const table: Record<string, T> = {};
  for (const key of Object.keys(value)) {
    // The key is repeated in the path of each diagnostic below it, and an extra in each requirement.
    if (key.length > 255) {
      const message = `the key ${quote(key)} is longer than the limit of 255 characters`;
      report.add("pyproject/limit-exceeded", message, { path: [...path, key] });
      continue;
    }
    const item = read(value[key], [...path, key], report);
    if (item === undefined) continue;
    // An assignment is much quicker, but takes "__proto__" for the prototype.
    if (!(key in table)) table[key] = item;
    else Object.defineProperty(table, key, { ...PLAIN_KEY, value: item });
  }
  return table;
}

/** Reads a table that may have only these keys, each a string. */
export function readStringKeys<Key extends string>(
  table: Table,
  keys: readonly Key[],
  path: Path,
  report: Report<Code>,
): Partial<Record<Key, string>> {
  const known: Partial<Record<Key, string>> = {};
  for (const key of Object.keys(table)) {
    const value = table[key];
    if (value === undefined) continue;
    if (!keys.includes(key as Key)) {
      const meant = isWorthAHint(report)
        ? (strandedHint(key) ?? spellingHint(key, keys))
        : undefined;
      reportUnknownKey(report, path, key, meant ?? `use only ${keys.map(quote).join(", ")}`);
    } else if (typeof value === "string") known[key as Key] = value;
    else reportType(report, [...path, key], value, "a string");
  }
  return known;
}
