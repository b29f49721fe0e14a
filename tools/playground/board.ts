import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Case, loadSuite, type Rule, specOf } from "../../spec-tests/src/suite.js";
import type { Grid } from "../conformance/grid.js";
import { root } from "../install.mjs";

/** A case with its index in each implementation's `outcomes`. */
export interface BoardCase extends Case {
  row: number;
}

/** A spec with those of its cases that the scoreboard has. */
export interface BoardSpec {
  title: string;
  rules: Rule[];
  cases: BoardCase[];
}

/** The scoreboard joined with the suite's cases and rules. */
export interface Board {
  implementations: Grid["implementations"];
  specs: BoardSpec[];
}

/** Reads `docs/scoreboard.json` and the suite. */
export function loadBoard(): Board {
  const grid: Grid = JSON.parse(readFileSync(join(root, "docs", "scoreboard.json"), "utf8"));
  const suite = loadSuite();
  const byId = new Map(suite.cases.map((one) => [one.id, one]));
  const cases = grid.cases.map(([id], row): BoardCase => {
    const found = byId.get(id);
    if (found) return { ...found, row };
    throw new Error(`the scoreboard has ${id}, but the suite does not; run "npm run conformance"`);
  });
  const specs = suite.specs.map(({ id, title, rules }) => ({
    title,
    rules,
    cases: cases.filter((one) => specOf(one.id) === id),
  }));
  return {
    implementations: grid.implementations,
    specs: specs.filter((spec) => spec.cases.length > 0),
  };
}
