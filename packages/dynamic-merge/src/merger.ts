import { isTable, quote, Report } from "@pymeta/diagnostics/internal";
import { checkDynamicKey, keyHint } from "./dynamic-key.js";
import { extendValue } from "./extend.js";
import { isProjectKey, PROJECT_KEYS } from "./keys.js";
import type { Project, ProjectKey } from "./project.js";
import { type Code, RULES } from "./rules.js";
import { EXAMPLES, hasShape } from "./shape.js";

/** A copy of a project, to which provided values are added under the rules of `dynamic`. */
export class Merger {
  readonly report: Report<Code> = new Report(RULES);
  /** The keys that may be provided, each with its index in `dynamic`. */
  readonly listed = new Map<ProjectKey, number>();
  /** The listed keys that have been provided, and so leave `dynamic`. */
  readonly provided = new Set<unknown>();
  /** False when the input is no table of plain data, and nothing can be merged. */
  readonly usable: boolean;
  private readonly table: Record<string, unknown>;

  constructor(private readonly original: Project) {
    const table = copyTable(original);
    this.usable = table !== undefined;
    this.table = table ?? {};
    if (!table) {
      this.report.add("dynamic/invalid-type", "the project is not a table of plain data", {
        path: ["project"],
      });
      return;
    }
    this.report.adopt(checkDynamicKey(table));
    for (const [index, key] of this.dynamic().entries()) {
      if (typeof key === "string" && isProjectKey(key) && !this.listed.has(key))
        this.listed.set(key, index);
    }
  }

  /** Where `dynamic` lists a key, or else the project. */
  pathOf(key: string): (string | number)[] {
    const index = this.listed.get(key as ProjectKey);
    return index === undefined ? ["project"] : ["project", "dynamic", index];
  }

  /** Whether a value may be provided for this key. Reports why not, unless that is already done. */
  allows(key: string): key is ProjectKey {
    if (!isProjectKey(key)) {
      const hint = keyHint(key, this.report);
      const message = `${quote(key)} is provided, but is not a key of [project] that holds metadata`;
      this.report.add("dynamic/unknown-key", message, { hint, path: ["project"] });
      return false;
    }
    const isStatic = this.original[key] !== undefined;
    const { extensible } = PROJECT_KEYS[key];
    if (this.listed.has(key)) return key !== "name" && (extensible || !isStatic);
    const listIt = `add ${quote(key)} to "dynamic"`;
    const hint = isStatic && !extensible ? `remove its static value, and ${listIt}` : listIt;
    this.report.add(
      "dynamic/not-listed",
      `${quote(key)} is provided, but "dynamic" does not list it`,
      {
        hint: key === "name" ? "the name is always static" : hint,
        path: isStatic ? ["project", key] : ["project"],
      },
    );
    return false;
  }

  /** Adds a value for an allowed key; `undefined` says that there is nothing to add. */
  add(key: ProjectKey, value: unknown): void {
    const { shape, extensible } = PROJECT_KEYS[key];
    const present = this.table[key];
    if (value === undefined) {
      if (key !== "version") this.provided.add(key);
      return;
    }
    const badPresent = present !== undefined && !hasShape(present, shape);
    if (badPresent || !hasShape(value, shape)) {
      const message = `the ${badPresent ? "static" : "provided"} value of ${quote(key)} has the wrong type`;
      this.report.add("dynamic/invalid-type", message, {
        hint: `give it as ${EXAMPLES[shape]}`,
        path: badPresent ? ["project", key] : this.pathOf(key),
      });
      return;
    }
    // The shape is known, so this copy is complete, and shares nothing even within itself.
    const text = JSON.stringify(value);
    const copy: unknown = JSON.parse(text);
    this.provided.add(key);
    if (extensible) {
      const empty = Array.isArray(copy) ? [] : {};
      this.table[key] = extendValue(this.report, key, present ?? empty, copy);
    } else if (present === undefined) this.table[key] = copy;
    else if (JSON.stringify(present) !== text) {
      const message = `${quote(key)} is provided twice, as ${show(present)} and as ${show(copy)}`;
      const hint = "leave it to one provider";
      this.report.add("dynamic/entry-changed", message, { hint, path: this.pathOf(key) });
    }
  }

  /** The project so far, sharing nothing with any other. */
  project(): Project {
    const table = structuredClone(this.table);
    if (this.provided.size === 0) return table;
    const open = (table.dynamic as unknown[]).filter((key) => !this.provided.has(key));
    if (open.length > 0) table.dynamic = open;
    else delete table.dynamic;
    return table;
  }

  private dynamic(): unknown[] {
    return Array.isArray(this.table.dynamic) ? this.table.dynamic : [];
  }
}

function show(value: unknown): string {
  return quote(typeof value === "string" ? value : JSON.stringify(value));
}

function copyTable(value: unknown): Record<string, unknown> | undefined {
  try {
    return isTable(value) ? structuredClone(value) : undefined;
  } catch {
    return undefined;
  }
}
