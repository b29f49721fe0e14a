import type { Finding } from "../findings.js";
import { stdout } from "../output.js";

/** The formats of `--format`. */
export const FORMATS = ["text", "json", "github", "sarif"] as const;

/** One of the formats of `--format`. */
export type Format = (typeof FORMATS)[number];

/** Prints findings in one format. */
export interface Reporter {
  /** Takes the findings about one thing that was checked. */
  add(findings: readonly Finding[]): void;
  /** `what` says what was checked, such as "2 paths". */
  finish(ok: boolean, what: string): void;
}

/** A reporter that writes to standard output. */
export async function createReporter(format: Format): Promise<Reporter> {
  if (format === "text") return (await import("./text.js")).textReporter(stdout);
  if (format === "json") return (await import("./json.js")).jsonReporter(stdout);
  if (format === "github") return (await import("./github.js")).githubReporter(stdout);
  return (await import("./sarif.js")).sarifReporter(stdout);
}
