import type { Details, Report } from "@pymeta/diagnostics/internal";
import type { Code } from "./rules.js";

const MOST_SHOWN = 20;

/** Reports faults that can recur for every member: the first few of each code, then their number. */
export class Tally {
  private readonly counts = new Map<Code, number>();

  constructor(private readonly report: Report<Code>) {}

  add(code: Code, message: string, details?: Details): void {
    const count = (this.counts.get(code) ?? 0) + 1;
    this.counts.set(code, count);
    if (count <= MOST_SHOWN) this.report.add(code, message, details);
  }

  /** Says how many were left out. */
  close(): void {
    for (const [code, count] of this.counts) {
      if (count > MOST_SHOWN) this.report.add(code, `and ${count - MOST_SHOWN} more of this kind`);
    }
  }
}
