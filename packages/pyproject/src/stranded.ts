import { quote, type Report } from "@pymeta/diagnostics/internal";
import type { Project } from "@pymeta/dynamic-merge";
import { isProjectKey, PROJECT_KEYS } from "@pymeta/dynamic-merge/internal";
import { strandedHint } from "./key-hints.js";
import type { Code } from "./rules.js";

/** Whether `[project]` has a key of this name and shape, and this project lacks it. */
function isLacking(project: Project, key: string, shape: "string" | "array of strings"): boolean {
  if (key === "dynamic") return shape === "array of strings" && !project.dynamic;
  if (!isProjectKey(key) || project[key] !== undefined) return false;
  return PROJECT_KEYS[key].shape.startsWith(shape);
}

/** Reports a key of `[project]` that stands in `table`, where it is read as `what`. */
export function reportStranded(
  report: Report<Code>,
  table: string,
  key: string,
  what: string,
): void {
  report.add("pyproject/stranded-key", `${quote(key)} is read as ${what}`, {
    hint: strandedHint(key),
    path: ["project", table, key],
  });
}

/** Finds the keys that stand below the wrong header, and have a value that is valid there too. */
export function checkStrandedKeys(project: Project, report: Report<Code>): void {
  for (const key in project["optional-dependencies"]) {
    if (isLacking(project, key, "array of strings")) {
      reportStranded(report, "optional-dependencies", key, "the name of an extra");
    }
  }
  for (const table of ["scripts", "gui-scripts"] as const) {
    const scripts = project[table];
    for (const key in scripts) {
      if (isLacking(project, key, "string") && !/\w:\w/.test(scripts[key] as string)) {
        reportStranded(report, table, key, "the name of a script");
      }
    }
  }
}
