import type { Diagnostic } from "@pymeta/diagnostics";
import type { Details } from "@pymeta/diagnostics/internal";
import type { Table } from "./toml.js";

/** The way to a value from the top of the file. */
export type Path = (string | number)[];

/** The place of a whole string, with a hint. A path alone would stand for its key. */
export function inValue(path: Path, value: string, hint?: string): Details {
  return { hint, path, span: { start: 0, end: value.length } };
}

/** What a path leads to, if anything. */
export function valueAt(document: object, path: Readonly<Path>): unknown {
  let value: unknown = document;
  for (const step of path) {
    if (typeof value !== "object" || value === null || !Object.hasOwn(value, step))
      return undefined;
    value = (value as Table)[step];
  }
  return value;
}

/**
 * Arrays of strings are read without their items of other types. This turns indexes into what was
 * read back into indexes into the `[project]` table as written.
 */
export function restoreIndexes(table: unknown, diagnostics: readonly Diagnostic[]): Diagnostic[] {
  if (diagnostics.length === 0) return [];
  const positions = new Map<unknown[], number[]>();
  return diagnostics.map((diagnostic) => {
    const index = diagnostic.path?.at(-1);
    if (!diagnostic.path || typeof index !== "number") return diagnostic;
    const parent = diagnostic.path.slice(0, -1);
    const items = valueAt({ project: table }, parent);
    if (!Array.isArray(items) || parent[1] === "authors" || parent[1] === "maintainers")
      return diagnostic;
    const strings =
      positions.get(items) ?? [...items.keys()].filter((at) => typeof items[at] === "string");
    positions.set(items, strings);
    return { ...diagnostic, path: [...parent, strings[index] ?? index] };
  });
}
