import { type DependencyGroups, validateDependencyGroups } from "@pymeta/dependency-groups";
import type { Result, Role } from "@pymeta/diagnostics";
import { isTable, isWorthAHint, quote, Report } from "@pymeta/diagnostics/internal";
import type { Project } from "@pymeta/dynamic-merge";
import { type BuildSystem, readBuildSystem } from "./build-system.js";
import { type CheckedProject, checkProject } from "./check-project.js";
import { formatPath, spellingHint, strandedHint } from "./key-hints.js";
import { type Code, RULES } from "./rules.js";
import { reportType } from "./shape.js";
import { type Limits, readToml, type Table } from "./toml.js";

/** A `pyproject.toml`. Each table that it has holds the values whose type is right. */
export interface Pyproject {
  /** Absent when the build backend provides all the metadata. */
  project?: Project;
  buildSystem?: BuildSystem;
  dependencyGroups?: DependencyGroups;
  tool?: Record<string, unknown>;
  /** The whole file as TOML reads it, with unknown keys and values of a wrong type. */
  document: Record<string, unknown>;
}

/** How to read a `pyproject.toml`. */
export interface ParsePyprojectOptions extends Limits {
  /** `"publisher"` by default. */
  role?: Role;
}

const TABLES = ["project", "build-system", "dependency-groups", "tool"];

function readTool(tool: unknown, report: Report<Code>): Table | undefined {
  if (!isTable(tool))
    return reportType(report, ["tool"], tool, "a table", "write a header such as [tool.ruff]");
  for (const key of Object.keys(tool)) {
    const value = tool[key];
    // An array of tables, as in [[tool.name]], keeps to the tool's own name as well.
    if (isTable(value) || (Array.isArray(value) && isTable(value[0]))) continue;
    report.add("pyproject/tool-not-a-table", `${quote(key)} belongs to no tool`, {
      hint: "put it under the header of its tool, such as [tool.ruff]",
      path: ["tool", key],
    });
  }
  return tool;
}

function reservedHint(key: string, value: unknown): string {
  const stranded = strandedHint(key);
  if (stranded) return isTable(value) ? `write [${formatPath(["project", key])}]` : stranded;
  return (
    spellingHint(key, TABLES) ?? `a tool's settings belong under [${formatPath(["tool", key])}]`
  );
}

/** Reads and checks a file. `checked` is its `[project]` table, ready for conversion. */
export function readPyproject(
  input: string | Uint8Array,
  limits: Limits,
  report: Report<Code>,
): { pyproject: Pyproject; checked: CheckedProject | undefined } | undefined {
  const { maxDepth } = limits;
  const document = readToml(input, limits, report);
  if (!document) return undefined;

  const pyproject: Pyproject = { document };
  let checked: CheckedProject | undefined;
  for (const key of Object.keys(document)) {
    const value = document[key];
    if (key === "project") {
      checked = checkProject(value, report, maxDepth);
      if (checked) pyproject.project = checked.copy;
    } else if (key === "build-system") {
      const buildSystem = readBuildSystem(value, report, maxDepth);
      if (buildSystem) pyproject.buildSystem = buildSystem;
    } else if (key === "dependency-groups") {
      const groups = validateDependencyGroups(value, { role: report.role, maxDepth });
      report.adopt(groups.diagnostics, { path: [key] });
      if (groups.value) pyproject.dependencyGroups = groups.value;
    } else if (key === "tool") {
      const tool = readTool(value, report);
      if (tool) pyproject.tool = tool;
    } else {
      const hint = isWorthAHint(report) ? reservedHint(key, value) : undefined;
      const message = `the top-level key ${quote(key)} is reserved for future use`;
      report.add("pyproject/reserved-table", message, { hint, path: [key] });
    }
  }
  return { pyproject, checked };
}

/** Reads a `pyproject.toml`, and checks all that needs no other file. */
export function parsePyproject(
  input: string | Uint8Array,
  options: ParsePyprojectOptions = {},
): Result<Pyproject> {
  const report = new Report(RULES, options.role ?? "publisher");
  const read = readPyproject(input, options, report);
  return read ? report.result(read.pyproject) : report.failure();
}
