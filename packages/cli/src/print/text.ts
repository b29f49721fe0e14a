import type { Finding } from "../findings.js";
import type { Output } from "../output.js";
import { colorsFor } from "./colors.js";
import { counted } from "./columns.js";
import { printable } from "./escape.js";
import { formatFrame } from "./frame.js";
import type { Reporter } from "./reporter.js";

/** Counted apart, so that a flood of warnings never hides an error. */
const MOST_SHOWN = { error: 100, warning: 50 };

/** Prints a code frame for each finding, up to a limit. An empty `what` leaves out the summary. */
export function textReporter(output: Output): Reporter {
  const colors = colorsFor(output);
  const counts = { error: 0, warning: 0 };
  return {
    add(findings) {
      const shown = findings.filter(({ severity }) => counts[severity]++ < MOST_SHOWN[severity]);
      output.write(shown.map((finding) => `${formatFrame(finding, colors)}\n`).join(""));
    },
    finish(ok, what) {
      const kinds = ["error", "warning"] as const;
      const tally = (count: (kind: Finding["severity"]) => number): string =>
        kinds
          .filter((kind) => count(kind) > 0)
          .map((kind) => counted(count(kind), kind))
          .join(" and ");
      const hidden = tally((kind) => counts[kind] - MOST_SHOWN[kind]);
      if (hidden) output.write(`Left out: ${hidden}. "check --format json" lists every one.\n`);
      if (!what) return;
      const summary = `${tally((kind) => counts[kind]) || "No problems"} in ${printable(what)}`;
      output.write(`${(ok ? colors.green : colors.red)(summary)}\n`);
    },
  };
}

/** Prints the findings of a command whose result is something else. */
export function printFindings(output: Output, findings: readonly Finding[]): void {
  const reporter = textReporter(output);
  reporter.add(findings);
  reporter.finish(true, "");
}
