import { isTable, quote, type Report } from "@pymeta/diagnostics/internal";
import type { Project } from "@pymeta/dynamic-merge";
import { type EntryPoint, validateEntryPoints } from "@pymeta/entry-points";
import { formatPath, strandedHint } from "./key-hints.js";
import type { Path } from "./place.js";
import type { Code } from "./rules.js";
import { readString, readTable } from "./shape.js";

const SCRIPT_GROUPS = [
  ["scripts", "console_scripts"],
  ["gui-scripts", "gui_scripts"],
] as const;

function readReference(value: unknown, path: Path, report: Report<Code>): string | undefined {
  if (!isTable(value)) return readString(value, path, report);
  const [group, name] = path.slice(2).map(String) as [string, string];
  const header = formatPath(["project", "entry-points", `${group}.${name}`]);
  report.add("pyproject/nested-entry-points", `the group ${quote(group)} has a table inside it`, {
    hint: strandedHint(name) ?? `put a name that has a period in quotes, as in [${header}]`,
    path,
  });
  return undefined;
}

/** Reads one table of `[project.entry-points]`. */
export function readGroup(
  value: unknown,
  path: Path,
  report: Report<Code>,
): Record<string, string> | undefined {
  const key = SCRIPT_GROUPS.find(([, group]) => group === path.at(-1))?.[0];
  if (key) {
    const message = `${formatPath(path)} would be ambiguous beside project.${key}`;
    report.add("pyproject/script-group", message, { hint: `write [project.${key}]`, path });
  }
  return readTable(value, path, report, readReference);
}

/** The entry points of all three tables, each with the path of its table. */
export function listEntryPoints(project: Project): (EntryPoint & { table: Path })[] {
  const entryPoints: (EntryPoint & { table: Path })[] = [];
  const add = (group: string, entries: Record<string, string> | undefined, table: Path): void => {
    if (!entries) return;
    for (const name of Object.keys(entries))
      entryPoints.push({ group, name, value: entries[name] as string, table });
  };
  for (const [key, group] of SCRIPT_GROUPS) add(group, project[key], ["project", key]);
  for (const [group, entries] of Object.entries(project["entry-points"] ?? {})) {
    add(group, entries, ["project", "entry-points", group]);
  }
  return entryPoints;
}

/** Checks the groups, names and object references of a project's entry points. */
export function checkEntryPoints(project: Project, report: Report<Code>): void {
  const entryPoints = listEntryPoints(project);
  if (entryPoints.length === 0) return;

  const { diagnostics } = validateEntryPoints(entryPoints, { role: report.role });
  report.adopt(
    diagnostics.map(({ span, ...diagnostic }) => {
      const [index, part] = diagnostic.path as [number, keyof EntryPoint];
      const { table, name } = entryPoints[index] as (typeof entryPoints)[number];
      const path = part === "group" ? table : [...table, name];
      return part === "value" && span ? { ...diagnostic, path, span } : { ...diagnostic, path };
    }),
  );
}
