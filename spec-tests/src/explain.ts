import { escapeText, quoteLines, show } from "./escape.js";
import type { Reply } from "./outcome.js";
import type { CaseResult } from "./report.js";
import { findRule, type Outcome, type Suite } from "./suite.js";

/** What a case accepts, in words. */
export function describeAccepted(accept: readonly Outcome[], length?: number): string {
  const describe = ({ ok, value, warns }: Outcome): string => {
    const accepted = value === undefined ? "acceptance" : show(value, length);
    return `${ok ? accepted : "a refusal"}${warns ? " with a warning" : ""}`;
  };
  return accept.map(describe).join(", or ");
}

/** What a tool answered, in words. */
export function describeReply({ ok, value, warnings, error }: Reply, length?: number): string {
  const accepted = (value ?? null) === null ? "acceptance" : show(value, length);
  const refused = error ? `a refusal: ${show(error, length)}` : "a refusal";
  return `${ok ? accepted : refused}${warnings ? ` with the warnings ${show(warnings, length)}` : ""}`;
}

/** The account of a case that went wrong, as inert lines. */
export function explain(suite: Suite, result: CaseResult): string {
  const one = suite.cases.find(({ id }) => id === result.id);
  const rule = findRule(suite, result.rule);
  return [
    `  case:     ${escapeText(one?.description ?? "")}`,
    `  request:  ${one?.operation}, as ${result.role}`,
    `  input:    ${show(result.input)}`,
    `  expected: ${describeAccepted(result.accept ?? [])}`,
    `  actual:   ${result.actual ? describeReply(result.actual) : quoteLines(result.detail ?? "")}`,
    `  rule:     ${result.rule}: ${escapeText(rule?.statement ?? "")}`,
    `            ${escapeText(rule?.source ?? "")}`,
  ].join("\n");
}

/** What to tell of a known failure that passes. */
export const NOW_PASSES = "passes now; remove it from the known failures";

/** What to tell of a run in which the tool was asked nothing. */
export const NOTHING_RAN = "nothing ran: the adapter supports none of the selected cases";
