import { type RuleTable, STRICT } from "@pymeta/diagnostics/internal";

/** This package's diagnostic codes and their severities. */
export const RULES = {
  /**
   * The table is not a table, a group is not an array, or an entry is neither a string nor a table.
   * @see https://packaging.python.org/en/latest/specifications/dependency-groups/#the-dependency-groups-table
   */
  "group/invalid-type": "error",
  /**
   * A group's name is not a valid name.
   * @see https://packaging.python.org/en/latest/specifications/dependency-groups/#the-dependency-groups-table
   */
  "group/invalid-name": STRICT,
  /**
   * Two groups have the same name once normalized.
   * @see https://packaging.python.org/en/latest/specifications/dependency-groups/#the-dependency-groups-table
   */
  "group/duplicate-name": "error",
  /**
   * A table in a group does not have exactly one key, `include-group`, with a string.
   * @see https://packaging.python.org/en/latest/specifications/dependency-groups/#dependency-group-include
   */
  "group/invalid-include": "error",
  /**
   * No group has the name that is included or asked for.
   * @see https://packaging.python.org/en/latest/specifications/dependency-groups/#dependency-group-include
   */
  "group/not-found": "error",
  /**
   * A group includes itself, directly or through others.
   * @see https://packaging.python.org/en/latest/specifications/dependency-groups/#dependency-group-include
   */
  "group/cycle": "error",
  /**
   * A group expands to more requirements than `maxRequirements`, or its name is over 255 characters long.
   * @see https://packaging.python.org/en/latest/specifications/dependency-groups/#dependency-group-include
   */
  "group/limit-exceeded": "error",
} as const satisfies RuleTable;

/** A diagnostic code of this package. */
export type Code = keyof typeof RULES;
