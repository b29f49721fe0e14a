import type { Implementation } from "../../spec-tests/src/protocol.js";
import type { CaseResult, Status } from "../../spec-tests/src/report.js";
import type { Case, Level, Role } from "../../spec-tests/src/suite.js";

/** An implementation with a result for each case, in the order of the cases. */
export interface Ran {
  name: string;
  implementation: Implementation;
  results: CaseResult[];
}

/** One implementation's part in the scoreboard. */
export type Column = Ran | { name: string; notRun: string };

/** The content of `docs/scoreboard.json`. */
export interface Grid {
  formatVersion: 1;
  /** The rows: every case that is not of a draft. An id starts with its spec and a slash. */
  cases: [id: string, level: Level][];
  /** The columns. One that could not be run has only its name and the reason. */
  implementations: (
    | {
        name: string;
        version: string;
        roles: Role[];
        /** One character for each row: `p` pass, `f` fail, `c` crash, `t` time-out, `-` unsupported. */
        outcomes: string;
      }
    | { name: string; notRun: string }
  )[];
}

const LETTERS: Record<Status, string> = {
  pass: "p",
  fail: "f",
  crash: "c",
  timeout: "t",
  unsupported: "-",
};

/** The outcome of every case for every implementation. */
export function buildGrid(cases: readonly Case[], columns: readonly Column[]): Grid {
  return {
    formatVersion: 1,
    cases: cases.map(({ id, level }) => [id, level]),
    implementations: columns.map((column) => {
      if ("notRun" in column) return column;
      const { version, roles } = column.implementation;
      const outcomes = column.results.map(({ status }) => LETTERS[status]).join("");
      return { name: column.name, version, roles, outcomes };
    }),
  };
}
