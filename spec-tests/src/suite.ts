import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

/** Any JSON value. */
export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

/** How firmly a spec asks for something. `practice` is where no spec decides. */
export type Level = (typeof LEVELS)[number];

/** The levels, firmest first. */
export const LEVELS = ["must", "should", "may", "practice"] as const;

/** The kind of tool: one that reads what was published, or one that builds or uploads. */
export type Role = "consumer" | "publisher";

/** One acceptable reply; see `schema/cases.schema.json`. */
export interface Outcome {
  ok: boolean;
  value?: Json;
  warns?: true;
}

/** One conformance case; see `schema/cases.schema.json`. */
export interface Case {
  id: string;
  description: string;
  rule: string;
  level: Level;
  role?: Role;
  operation: string;
  input: { [key: string]: Json };
  accept: Outcome[];
}

/** One rule of a spec; see `schema/rules.schema.json`. */
export interface Rule {
  id: string;
  level: Level;
  statement: string;
  source: string;
  oneSided?: string;
  untestable?: string;
}

/** A spec with its rules. Its `id` names its folder of cases and starts the id of each case and rule. */
export interface Spec {
  id: string;
  title: string;
  draft?: true;
  rules: Rule[];
}

/** Something that an adapter can be asked to do; see `schema/operations.schema.json`. */
export interface Operation {
  name: string;
  summary: string;
  input: { [key: string]: Json };
  value: string;
}

/** Everything in the suite's data files. */
export interface Suite {
  specs: Spec[];
  operations: Operation[];
  cases: Case[];
}

/** The folder that holds `cases`, `rules`, `operations` and `schema`. */
export const SUITE_ROOT: string = fileURLToPath(new URL("..", import.meta.url));

/** The JSON files below a folder, in a fixed order. */
export function listJsonFiles(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".json"))
    .sort()
    .map((name) => join(folder, name));
}

function readJson<T>(file: string): T {
  return JSON.parse(readFileSync(file, "utf8").replace(/^\uFEFF/, ""));
}

/** Reads the suite's data files. */
export function loadSuite(root: string = SUITE_ROOT): Suite {
  const files = (folder: string): string[] => listJsonFiles(join(root, folder));
  return {
    specs: files("rules").map((file) => ({ ...readJson<Spec>(file), id: basename(file, ".json") })),
    operations: files("operations").flatMap((file) => readJson<Suite>(file).operations),
    cases: files("cases").flatMap((file) => readJson<Suite>(file).cases),
  };
}

/** The spec that a case or a rule belongs to. */
export function specOf(id: string): string {
  return id.slice(0, id.indexOf("/"));
}

/** The rule of the catalogue with this id. */
export function findRule(suite: Suite, id: string): Rule | undefined {
  return suite.specs.flatMap((spec) => spec.rules).find((rule) => rule.id === id);
}
