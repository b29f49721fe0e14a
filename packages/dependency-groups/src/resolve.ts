import type { Result, Span } from "@pymeta/diagnostics";
import { quote } from "@pymeta/diagnostics/internal";
import { GroupTable } from "./table.js";
import type { DependencyGroupOptions } from "./validate.js";
import { walkGroup } from "./walk.js";

/** How a group is judged, and how far it may expand. */
export interface ResolveDependencyGroupOptions extends DependencyGroupOptions {
  /** The most requirements in the result; 1,000,000 by default. */
  maxRequirements?: number;
}

/**
 * The requirements of one group, as written, with each include expanded in its place. Only the
 * groups that it reaches are checked.
 */
export function resolveDependencyGroup(
  table: unknown,
  name: string,
  options: ResolveDependencyGroupOptions = {},
): Result<string[]> {
  const { maxRequirements = 1_000_000 } = options;
  const source = new GroupTable(table, options);
  const start = source.groups && source.find(name);
  if (start === undefined) return source.report.failure();

  const requirements: string[] = [];
  // A group that is included again is copied from where it already stands in the result.
  const ranges = new Map<string, Span>();
  let exceeded = false;
  const append = (text: string): void => {
    if (requirements.length < maxRequirements) requirements.push(text);
    else exceeded = true;
  };
  walkGroup(source, start, new Map(), {
    requirement: append,
    enter(group: string): void {
      ranges.set(group, { start: requirements.length, end: requirements.length });
    },
    leave(group: string): void {
      (ranges.get(group) as Span).end = requirements.length;
    },
    repeat(group: string): void {
      const range = ranges.get(group) as Span;
      for (let at = range.start; at < range.end && !exceeded; at++)
        append(requirements[at] as string);
    },
  });
  if (!exceeded) return source.report.result(requirements);

  const message = `the group ${quote(start)} expands to more than ${maxRequirements} requirements`;
  const hint = 'include each group once, or raise "maxRequirements"';
  source.report.add("group/limit-exceeded", message, { hint, path: [start] });
  return source.report.failure();
}
