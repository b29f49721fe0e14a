import { quote } from "@pymeta/diagnostics/internal";
import type { DependencyGroupInclude } from "./model.js";
import type { GroupTable } from "./table.js";

/** A group that the walk has reached. */
export interface Visit {
  name: string;
  entries: (string | DependencyGroupInclude | undefined)[];
  next: number;
  /** Its place among the groups being expanded; `undefined` once it is done. */
  depth: number | undefined;
}

/** What the walk meets, in the order of the expanded list. */
export interface Listener {
  enter(name: string): void;
  requirement(text: string): void;
  leave(name: string): void;
  /** An include of a group that was walked before, and is not walked again. */
  repeat(name: string): void;
}

const LONGEST_CYCLE_SHOWN = 6;

function describeCycle(open: readonly Visit[], from: number): string {
  const shown = open.slice(from, from + LONGEST_CYCLE_SHOWN).map(({ name }) => quote(name));
  const hidden = open.length - from - shown.length;
  return [...shown, ...(hidden > 0 ? [`${hidden} more`] : []), shown[0]].join(" -> ");
}

/** Checks a group and all that it includes, reading each group that `visits` lacks just once. */
export function walkGroup(
  table: GroupTable,
  start: string,
  visits: Map<string, Visit>,
  listener?: Listener,
): void {
  const open: Visit[] = [];
  const enter = (name: string): void => {
    const visit = { name, entries: table.read(name), next: 0, depth: open.length };
    visits.set(name, visit);
    open.push(visit);
    listener?.enter(name);
  };

  enter(start);
  for (let visit = open.at(-1); visit; visit = open.at(-1)) {
    if (visit.next === visit.entries.length) {
      visit.depth = undefined;
      open.pop();
      listener?.leave(visit.name);
      continue;
    }
    const index = visit.next++;
    const entry = visit.entries[index];
    if (typeof entry === "string") listener?.requirement(entry);
    if (typeof entry !== "object") continue;

    const path = [visit.name, index, "include-group"];
    const name = table.find(entry["include-group"], path);
    if (name === undefined) continue;
    const earlier = visits.get(name);
    if (!earlier) enter(name);
    else if (earlier.depth === undefined) listener?.repeat(name);
    else {
      const message = `the group ${quote(name)} includes itself: ${describeCycle(open, earlier.depth)}`;
      table.report.add("group/cycle", message, { hint: "remove one of these includes", path });
    }
  }
}
