import { checkRequirement } from "@pymeta/dependency-specifiers/internal";
import { isTable, isWorthAHint, quote, type Report } from "@pymeta/diagnostics/internal";
import { isIdentifier } from "@pymeta/import-names/internal";
import { isRelative, leavesProject } from "./file-path.js";
import { spellingHint, strandedHint } from "./key-hints.js";
import { inValue, type Path } from "./place.js";
import { readRequirements } from "./project-table.js";
import type { Code } from "./rules.js";
import { readString, readStrings, reportType, reportUnknownKey } from "./shape.js";

/** The `[build-system]` table, under its TOML keys. Only beside an error is `requires` absent. */
export interface BuildSystem {
  requires?: string[];
  "build-backend"?: string;
  "backend-path"?: string[];
}

const KEYS = ["requires", "build-backend", "backend-path"];
const USUAL_BACKEND = /^[a-z_]+(?:\.[a-z_]+){0,3}$/;

/** Calls `check` with each string of an array as written, and its path. */
export function forEachString(
  items: unknown,
  key: keyof BuildSystem,
  check: (text: string, path: Path) => void,
): void {
  if (!Array.isArray(items)) return;
  items.forEach((item: unknown, index) => {
    if (typeof item === "string") check(item, ["build-system", key, index]);
  });
}

function readBackend(value: unknown, path: Path, report: Report<Code>): string | undefined {
  const backend = readString(value, path, report);
  if (backend === undefined) return undefined;
  if (!USUAL_BACKEND.test(backend) && !backend.replace(":", ".").split(".").every(isIdentifier)) {
    const underscored = backend.trim().replaceAll("-", "_");
    const hint =
      /^\w[\w.:]*\w$/.test(underscored) && underscored !== backend
        ? `name the module, not the project, as in ${quote(underscored)}`
        : 'write "module" or "module:object", as in "hatchling.build"';
    const message = `${quote(backend)} does not name a Python object`;
    report.add("pyproject/invalid-build-backend", message, inValue(path, backend, hint));
  }
  return backend;
}

/** Reports a directory of `backend-path` that is not inside the project. */
export function reportBackendPath(directory: string, path: Path, report: Report<Code>): void {
  const message = `${quote(directory)} is not inside the project`;
  const hint = 'name a directory from that of pyproject.toml, as in "backend"';
  report.add("pyproject/invalid-backend-path", message, inValue(path, directory, hint));
}

/** Whether a directory, as written, is inside the project. An empty one is the project's own. */
export function isInTree(directory: string): boolean {
  return directory === "" || (isRelative(directory) && !leavesProject(directory));
}

/** Reads and checks `[build-system]`. */
export function readBuildSystem(
  table: unknown,
  report: Report<Code>,
  maxDepth?: number,
): BuildSystem | undefined {
  const path = ["build-system"];
  if (!isTable(table))
    return reportType(report, path, table, "a table", "write the header [build-system]");
  const system: BuildSystem = {};
  for (const key of Object.keys(table)) {
    if (key === "requires" || key === "backend-path") {
      const strings = (key === "requires" ? readRequirements : readStrings)(
        table[key],
        [...path, key],
        report,
      );
      if (strings) system[key] = strings;
    } else if (key === "build-backend") {
      const backend = readBackend(table[key], [...path, key], report);
      if (backend !== undefined) system[key] = backend;
    } else {
      const hint = isWorthAHint(report)
        ? (spellingHint(key, KEYS) ?? strandedHint(key))
        : undefined;
      reportUnknownKey(report, path, key, hint);
    }
  }

  if (table.requires === undefined) {
    const hint = 'list what the build needs, as in requires = ["setuptools"]';
    report.add("pyproject/missing-key", '[build-system] needs "requires"', { hint, path });
  }
  forEachString(table.requires, "requires", (text, place) => {
    report.adopt(checkRequirement(text, { role: report.role, maxDepth }), {
      path: place,
    });
  });
  forEachString(table["backend-path"], "backend-path", (directory, place) => {
    if (!isInTree(directory)) reportBackendPath(directory, place, report);
  });
  if (system["backend-path"]?.length && table["build-backend"] === undefined) {
    report.add("pyproject/backend-path-without-backend", '"backend-path" has no backend to load', {
      hint: 'add "build-backend", or remove it',
      path: [...path, "backend-path"],
    });
  }
  return system;
}
