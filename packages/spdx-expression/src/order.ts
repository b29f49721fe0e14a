import type { Span } from "@pymeta/diagnostics";
import { quote, type Report } from "@pymeta/diagnostics/internal";
import type { Code } from "./rules.js";
import type { Token } from "./scan.js";
import type { SimpleLicense } from "./tree.js";

const spanOf = ({ start, end }: Span): Span => ({ start, end });

/** Reports what is wrong with `token` coming right after `previous`, if anything is. */
export function checkOrder(
  report: Report<Code>,
  text: string,
  previous: Token | undefined,
  token: Token,
): void {
  const afterOperand = previous?.kind === "name" || previous?.kind === ")";
  const startsOperand = token.kind === "name" || token.kind === "(";
  const shown = ({ start, end }: Span): string => quote(text.slice(start, end));
  if (previous?.kind === "WITH" && token.kind !== "name") {
    report.add("spdx/missing-operand", `${shown(previous)} has no exception after it`, {
      span: spanOf(previous),
      hint: 'write one exception, without parentheses: "Apache-2.0 WITH LLVM-exception"',
    });
  } else if (afterOperand && startsOperand) {
    report.add("spdx/missing-operator", `there is no operator before ${shown(token)}`, {
      span: spanOf(token),
      hint: 'write "OR" for a choice, or "AND" if both apply',
    });
  } else if (afterOperand || startsOperand) {
    return;
  } else if (previous?.kind === "AND" || previous?.kind === "OR") {
    report.add("spdx/missing-operand", `${shown(previous)} has no license after it`, {
      span: spanOf(previous),
      hint: "add a license, or remove the operator",
    });
  } else if (previous && token.kind === ")") {
    report.add("spdx/missing-operand", "the parentheses hold no license", {
      span: { start: previous.start, end: token.end },
      hint: "add a license, or remove them",
    });
  } else if (token.kind !== ")" && token.kind !== "end") {
    report.add("spdx/missing-operand", `${shown(token)} has no license before it`, {
      span: spanOf(token),
      hint: "add a license, or remove the operator",
    });
  }
}

/** Reports a parenthesis that has no partner. */
export function reportUnbalanced(
  report: Report<Code>,
  message: string,
  at: number,
  hint: string,
): void {
  report.add("spdx/unbalanced-parenthesis", message, { span: { start: at, end: at + 1 }, hint });
}

/** Reports a `WITH` whose left side is not one license without an exception. */
export function checkWith(
  report: Report<Code>,
  previous: Token | undefined,
  token: Token,
  license: SimpleLicense | undefined,
): void {
  if (previous?.kind === ")") {
    report.add("spdx/misplaced-with", '"WITH" cannot follow a parenthesis', {
      span: spanOf(token),
      hint: "write the exception after each license that it applies to",
    });
  } else if (previous?.kind === "name" && !license) {
    report.add("spdx/misplaced-with", "a license takes only one exception", {
      span: spanOf(token),
      hint: 'repeat the license for each exception, joined by "AND"',
    });
  }
}
