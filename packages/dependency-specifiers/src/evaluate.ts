import type { Result } from "@pymeta/diagnostics";
import { Report } from "@pymeta/diagnostics/internal";
import { Comparer } from "./compare.js";
import type { MarkerEnvironment } from "./environment.js";
import type { MarkerField } from "./fields.js";
import type { Marker, MarkerChain } from "./marker.js";
import { parseRequirement } from "./parse-requirement.js";
import type { Requirement } from "./requirement.js";
import { RULES } from "./rules.js";
import type { Code, ParseRequirementOptions } from "./scanner.js";

/** A chain under evaluation. */
interface Frame {
  chain: MarkerChain;
  next: number;
  /** How many fields were missing before this chain began. */
  missingBefore: number;
}

/** True, false, or the missing fields. A chain that one term decides needs none of its others. */
function decide(marker: Marker, comparer: Comparer): boolean | Set<MarkerField> {
  const missing: MarkerField[] = [];
  const stack: Frame[] = [{ chain: { kind: "and", terms: [marker] }, next: 0, missingBefore: 0 }];
  let last: boolean | undefined;
  for (let frame = stack.at(-1); frame; frame = stack.at(-1)) {
    const decisive = frame.chain.kind === "or";
    const term = frame.chain.terms[frame.next++];
    if (last === decisive) {
      missing.length = frame.missingBefore;
      stack.pop();
    } else if (!term) {
      last = missing.length > frame.missingBefore ? undefined : !decisive;
      stack.pop();
    } else if (term.kind === "comparison") {
      const answer = comparer.answer(term);
      last = typeof answer === "boolean" ? answer : undefined;
      if (typeof answer === "string") missing.push(answer);
    } else {
      last = undefined;
      stack.push({ chain: term, next: 0, missingBefore: missing.length });
    }
  }
  return last ?? new Set(missing);
}

function reportMissing(report: Report<Code>, fields: Set<MarkerField>, path?: number[]): void {
  for (const field of fields) {
    report.add(
      "marker/undefined-field",
      `the answer depends on "${field}", which the environment lacks`,
      {
        hint: `give "${field}" a value in the environment`,
        path,
      },
    );
  }
}

/** Whether a marker holds. A field that the environment lacks is an error only where it matters. */
export function evaluateMarker(marker: Marker, environment: MarkerEnvironment): Result<boolean> {
  const report = new Report(RULES);
  const answer = decide(marker, new Comparer(environment));
  if (typeof answer === "boolean") return report.result(answer);
  reportMissing(report, answer);
  return report.failure();
}

/**
 * The requirements that apply in an environment, in their order. One that is invalid or cannot be
 * decided is left out, and is an error whose `path` is its index.
 */
export function selectRequirements(
  texts: readonly string[],
  environment: MarkerEnvironment,
  options?: ParseRequirementOptions,
): Result<Requirement[]> {
  const report = new Report(RULES);
  const comparer = new Comparer(environment);
  const selected: Requirement[] = [];
  texts.forEach((text, index) => {
    const { ok, value, diagnostics } = parseRequirement(text, options);
    report.adopt(diagnostics, { path: [index] });
    if (!ok) return;
    const answer = !value.marker || decide(value.marker, comparer);
    if (answer === true) selected.push(value);
    else if (answer) reportMissing(report, answer, [index]);
  });
  return report.result(selected);
}
