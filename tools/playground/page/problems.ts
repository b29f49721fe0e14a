import { counted, shorten } from "../check/bounds.js";
import type { Problem, Verdict } from "../check/verdict.js";
import { button, byId, h } from "./dom.js";

function describe(problem: Problem, onPick: (problem: Problem) => void): HTMLElement {
  const { severity, message, hint, code, member, line, column } = problem;
  const place = [member && shorten(member), line, column].filter(Boolean).join(":");
  return h(
    "li",
    {},
    button(
      {},
      () => onPick(problem),
      h("span", { class: `badge ${severity}` }, severity),
      h("span", { class: "message" }, message),
      hint && h("span", { class: "hint" }, `Hint: ${hint}`),
      h("span", { class: "place" }, place ? `${place} · ${code}` : code),
    ),
  );
}

function badge(kind: string, text: string): HTMLElement {
  return h("span", { class: `badge ${kind}` }, text);
}

/** Lists a verdict's problems, and says how many there are. */
export function showProblems(verdict: Verdict, onPick: (problem: Problem) => void): void {
  const { problems, errors, warnings } = verdict;
  const tally = [
    errors > 0 && badge("error", counted(errors, "error")),
    warnings > 0 && badge("warning", counted(warnings, "warning")),
    errors + warnings === 0 && badge("good", "No problems"),
  ];
  byId("tally").replaceChildren(...tally.flatMap((part) => (part ? [part, " "] : [])));

  const items = problems.map((problem) => describe(problem, onPick));
  const over = errors + warnings - problems.length;
  if (over > 0)
    items.push(h("li", { class: "note" }, `${counted(over, "more problem")} not listed.`));
  byId("problems").replaceChildren(...items);
}

/** Empties the list, and says why there is no verdict. */
export function showNoVerdict(reason: string): void {
  byId("tally").replaceChildren(reason);
  byId("problems").replaceChildren();
}
