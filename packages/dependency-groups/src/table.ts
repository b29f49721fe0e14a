import { checkRequirement } from "@pymeta/dependency-specifiers/internal";
import type { Role } from "@pymeta/diagnostics";
import { closest, isTable, isWorthAHint, quote, Report } from "@pymeta/diagnostics/internal";
import { isValidName, normalizeName } from "@pymeta/name-normalization";
import { describe, readInclude } from "./entry.js";
import type { DependencyGroupInclude } from "./model.js";
import { type Code, RULES } from "./rules.js";

// The path of every diagnostic in a group repeats its name.
const LONGEST_NAME = 255;

/** A `[dependency-groups]` table of unknown contents, whose groups are checked as they are read. */
export class GroupTable {
  readonly report: Report<Code>;
  /** Each group's name as written, under its normalized name. Of duplicates, the first. */
  private readonly names = new Map<string, string>();
  /** `undefined` when the input is no table. */
  readonly groups: Readonly<Record<string, unknown>> | undefined;

  constructor(
    table: unknown,
    private readonly options: { role?: Role; maxDepth?: number },
  ) {
    this.report = new Report(RULES, options.role);
    if (!isTable(table)) {
      const message = `the dependency groups are ${describe(table)}, not a table`;
      const hint = 'write [dependency-groups], and under it test = ["pytest"]';
      this.report.add("group/invalid-type", message, { hint, path: [] });
      return;
    }
    this.groups = table;
    for (const name of Object.keys(table)) {
      const normalized = normalizeName(name);
      const first = this.names.get(normalized);
      if (first === undefined) {
        this.names.set(normalized, name);
        continue;
      }
      const message = `${quote(name)} and ${quote(first)} name the same group`;
      const hint = "join the two groups, or rename one";
      this.report.add("group/duplicate-name", message, { hint, path: [name] });
    }
  }

  /** The name, as written, of the group that `name` refers to. Reports when there is none. */
  find(name: string, path?: (string | number)[]): string | undefined {
    const found = this.names.get(normalizeName(name));
    if (found !== undefined) return found;
    const near = isWorthAHint(this.report) && closest(name, this.names.values());
    const hint = near ? `write ${quote(near)}` : undefined;
    this.report.add("group/not-found", `there is no group ${quote(name)}`, { hint, path });
    return undefined;
  }

  /** Checks one group. An entry of the wrong shape is `undefined`, so that indexes stay. */
  read(name: string): (string | DependencyGroupInclude | undefined)[] {
    const { report } = this;
    if (name.length > LONGEST_NAME) {
      const message = `the group name ${quote(name)} is longer than the limit of ${LONGEST_NAME} characters`;
      report.add("group/limit-exceeded", message, { path: [name] });
      return [];
    }
    if (!isValidName(name)) {
      report.add("group/invalid-name", `${quote(name)} is not a valid group name`, {
        hint: 'use ASCII letters and digits, with ".", "_" or "-" between them',
        path: [name],
      });
    }
    const entries = this.groups?.[name];
    if (!Array.isArray(entries)) {
      const message = `the group ${quote(name)} is ${describe(entries)}, not an array`;
      const hint = `write [${quote(typeof entries === "string" ? entries : "pytest>=8")}]`;
      report.add("group/invalid-type", message, { hint, path: [name] });
      return [];
    }
    return [...entries].map((entry: unknown, index) => {
      if (typeof entry !== "string") return readInclude(report, entry, [name, index]);
      const diagnostics = checkRequirement(entry, this.options);
      if (diagnostics.length > 0) report.adopt(diagnostics, { path: [name, index] });
      return entry;
    });
  }
}
