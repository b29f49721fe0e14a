import type { Result } from "@pymeta/diagnostics";
import { isTable } from "@pymeta/diagnostics/internal";
import { Merger } from "./merger.js";
import type { Project, ProjectFragment } from "./project.js";

/**
 * A new project with the provided values, after any static entries. The provided keys leave
 * `dynamic`; the others stay. After an error, the value holds all that could be merged.
 */
export function mergeDynamic(project: Project, provided: ProjectFragment): Result<Project> {
  const merger = new Merger(project);
  const { report } = merger;
  if (!merger.usable) return report.failure();
  if (!isTable(provided)) {
    report.add("dynamic/invalid-type", "the provided values are not a table", {
      hint: 'give them as { version: "1.2" }',
    });
    return report.result(merger.project());
  }
  for (const [key, value] of Object.entries(provided)) {
    if (value === undefined && !merger.listed.has(key as keyof ProjectFragment)) continue;
    if (merger.allows(key)) merger.add(key, value);
  }
  return report.result(merger.project());
}
