import type { Result, Role } from "@pymeta/diagnostics";
import type { DependencyGroups } from "./model.js";
import { GroupTable } from "./table.js";
import { type Visit, walkGroup } from "./walk.js";

/** How the groups and their requirements are judged. */
export interface DependencyGroupOptions {
  role?: Role;
  /** The deepest nesting in a requirement's marker; 100 by default. */
  maxDepth?: number;
}

/**
 * Checks every group, as a linter does; paths are relative to the table. The value is a copy,
 * without the entries that are neither a string nor an include.
 */
export function validateDependencyGroups(
  table: unknown,
  options: DependencyGroupOptions = {},
): Result<DependencyGroups> {
  const source = new GroupTable(table, options);
  if (!source.groups) return source.report.failure();
  const visits = new Map<string, Visit>();
  const groups = Object.keys(source.groups).map((name) => {
    if (!visits.has(name)) walkGroup(source, name, visits);
    const { entries } = visits.get(name) as Visit;
    return [name, entries.filter((entry) => entry !== undefined)] as const;
  });
  return source.report.result(Object.fromEntries(groups));
}
