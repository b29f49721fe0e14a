import type { Board, BoardCase } from "../board.js";

/** An implementation that was run. */
export type Tool = Extract<Board["implementations"][number], { outcomes: string }>;

/** How a tool fared in one case, with the class that colours it. */
export interface Outcome {
  word: string;
  tone: "good" | "error" | "absent";
}

const UNSUPPORTED: Outcome = { word: "unsupported", tone: "absent" };
const OUTCOMES: Readonly<Record<string, Outcome>> = {
  p: { word: "pass", tone: "good" },
  f: { word: "fail", tone: "error" },
  c: { word: "crash", tone: "error" },
  t: { word: "time-out", tone: "error" },
};

/** How a tool fared in a case. */
export function outcomeOf({ outcomes }: Tool, { row }: BoardCase): Outcome {
  return OUTCOMES[outcomes.charAt(row)] ?? UNSUPPORTED;
}

/** The cases in which a tool's outcome has this tone. */
export function casesWith(tone: Outcome["tone"], tool: Tool, cases: BoardCase[]): BoardCase[] {
  return cases.filter((one) => outcomeOf(tool, one).tone === tone);
}
