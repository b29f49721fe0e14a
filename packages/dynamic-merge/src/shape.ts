import { isTable } from "@pymeta/diagnostics/internal";
import type { Shape } from "./keys.js";

function isString(value: unknown): value is string {
  return typeof value === "string";
}

function isArrayOf(value: unknown, test: (item: unknown) => boolean): boolean {
  // Unlike every(), findIndex() visits the holes of a sparse array.
  return Array.isArray(value) && value.findIndex((item) => !test(item)) < 0;
}

function isTableOf(value: unknown, test: (item: unknown) => boolean): boolean {
  return isTable(value) && Object.values(value).every(test);
}

function isPerson(value: unknown): boolean {
  if (!isTableOf(value, isString)) return false;
  const keys = Object.keys(value as object);
  return keys.length > 0 && keys.every((key) => key === "name" || key === "email");
}

/** Whether a value has this TOML type. What its strings say is not judged. */
export function hasShape(value: unknown, shape: Shape): boolean {
  switch (shape) {
    case "string":
      return isString(value);
    case "string or table":
      return isString(value) || isTableOf(value, isString);
    case "array of strings":
      return isArrayOf(value, isString);
    case "array of people":
      return isArrayOf(value, isPerson);
    case "table of strings":
      return isTableOf(value, isString);
    case "table of arrays":
      return isTableOf(value, (item) => isArrayOf(item, isString));
    case "table of tables":
      return isTableOf(value, (item) => isTableOf(item, isString));
  }
}

/** A value of each type, for hints. */
export const EXAMPLES: Readonly<Record<Shape, string>> = {
  string: '"text"',
  "string or table": '"text" or { file = "path" }',
  "array of strings": '["a", "b"]',
  "array of people": '[{ name = "Ann", email = "ann@example.com" }]',
  "table of strings": '{ name = "value" }',
  "table of arrays": '{ extra = ["a", "b"] }',
  "table of tables": '{ group = { name = "module:object" } }',
};
