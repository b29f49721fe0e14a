import { closest, isWorthAHint, quote } from "@pymeta/diagnostics/internal";
import { readOperator } from "@pymeta/version-specifiers/internal";
import { checkComparison } from "./check-comparison.js";
import { checkExtra } from "./extras.js";
import { FIELD_TYPES, FIELDS, legacyField, type MarkerField } from "./fields.js";
import type { MarkerComparison, MarkerOperand, MarkerOperator } from "./marker.js";
import type { Scanner } from "./scanner.js";

/** What stands for an unknown field, past which the reading goes on to find further problems. */
export const UNKNOWN = "unknown";

const COMPARISON_HINT = `write a comparison such as 'os_name == "nt"'`;

function readConstant(scanner: Scanner, mark: string): MarkerOperand | undefined {
  const { text, at: start } = scanner;
  const closing = mark.charCodeAt(0);
  let portable = true;
  let end = start + 1;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code === closing || (code < 32 && code !== 9)) break;
    if (code > 126 || code === 92 /* \ */) portable = false;
  }
  scanner.at = end;
  if (text[end] !== mark) {
    return scanner.expected(
      "marker/syntax",
      "a closing quote",
      `end the constant with ${quote(mark)}`,
    );
  }
  scanner.at++;
  const constant = text.slice(start + 1, end);
  if (!portable) {
    const message = `${quote(constant)} has a backslash or a character outside ASCII`;
    scanner.add("marker/unportable-constant", message, "keep to ASCII, with no escapes", start);
  }
  return { constant };
}

function checkContext(scanner: Scanner, field: MarkerField, start: number): void {
  const { context, report } = scanner;
  if (context === "lock-file") {
    if (field !== "extra") return;
    const hint = `write '"name" in extras'`;
    scanner.add("marker/extra-in-lock-file", '"extra" is not defined in a lock file', hint, start);
  } else if (FIELD_TYPES[field] === "set" && (context || report.role === "publisher")) {
    const hint =
      field === "extras" ? `write 'extra == "name"'` : "list the dependency in its group";
    scanner.add("marker/lock-file-field", `"${field}" is defined only in a lock file`, hint, start);
  }
}

function readOperand(
  scanner: Scanner,
  isRight: boolean,
): MarkerOperand | typeof UNKNOWN | undefined {
  const next = scanner.peek();
  if (next === '"' || next === "'") return readConstant(scanner, next);
  const start = scanner.at;
  const name = scanner.word();
  for (const field of FIELDS) {
    if (field !== name) continue;
    checkContext(scanner, field, start);
    return { field };
  }
  if (!name) {
    const hint = /[“”‘’`]/.test(next)
      ? "use straight quotes"
      : isRight && /[[({]/.test(next)
        ? 'markers have no lists: join comparisons with "or"'
        : COMPARISON_HINT;
    return scanner.expected("marker/syntax", "a marker field or a quoted constant", hint);
  }
  if (name === "not") {
    scanner.add("marker/syntax", '"not" cannot negate a marker', 'use "!=" or "not in"', start);
    return undefined;
  }
  const field = legacyField(name);
  if (field) {
    scanner.add(
      "marker/legacy-field",
      `${quote(name)} is a legacy name`,
      `write "${field}"`,
      start,
    );
    return { field };
  }
  let hint: string | undefined;
  if (isRight || /^\d/.test(name)) hint = `put a constant in quotes: ${quote(name)}`;
  if (isWorthAHint(scanner.report)) {
    const likely = name === "python" ? "python_version" : closest(name, FIELDS);
    if (likely) hint = `write "${likely}"`;
  }
  hint ??= 'use a field such as "python_version" or "sys_platform"';
  scanner.add("marker/unknown-field", `${quote(name)} is not a marker field`, hint, start);
  return UNKNOWN;
}

function readMarkerOperator(scanner: Scanner): MarkerOperator | undefined {
  const next = scanner.peek();
  const start = scanner.at;
  const operator = readOperator(scanner.text, start);
  if (operator) {
    scanner.at += operator.length;
    return operator;
  }
  const word = scanner.word();
  if (word === "in") return "in";
  if (word === "not" && scanner.peek() && scanner.word() === "in") return "not in";
  scanner.at = start;
  const hint = next === "=" ? 'write "==", ">=" or "<="' : COMPARISON_HINT;
  return scanner.expected("marker/syntax", "a comparison operator", hint);
}

/** Reads and judges one comparison. Gives `undefined` when the reading cannot go on. */
export function readComparison(scanner: Scanner): MarkerComparison | typeof UNKNOWN | undefined {
  const start = scanner.at;
  const left = readOperand(scanner, false);
  const operator = left && readMarkerOperator(scanner);
  const right = operator && readOperand(scanner, true);
  if (!left || !operator || !right) return undefined;
  if (left === UNKNOWN || right === UNKNOWN) return UNKNOWN;

  const comparison: MarkerComparison = { kind: "comparison", left, operator, right };
  checkComparison(scanner, comparison, start);
  if (operator === "==" || operator === "!=") {
    if ("constant" in right && "field" in left && left.field === "extra") {
      checkExtra(scanner, right.constant, scanner.at - 1 - right.constant.length, true);
    } else if ("constant" in left && "field" in right && right.field === "extra") {
      checkExtra(scanner, left.constant, start + 1, true);
    }
  }
  return comparison;
}
