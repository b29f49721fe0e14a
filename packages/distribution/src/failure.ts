import type { Report } from "@pymeta/diagnostics/internal";
import type { Code } from "./rules.js";

/** A diagnostic on its way out of a stream or a library's callback. It never reaches a caller. */
export class Failure extends Error {
  constructor(
    readonly code: Code,
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }

  /** Turns it into the diagnostic. */
  addTo(report: Report<Code>): void {
    report.add(this.code, this.message, { hint: this.hint });
  }
}

/** The message of anything that was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
