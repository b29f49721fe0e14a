import { quote } from "@pymeta/diagnostics/internal";
import { parseSpecifierSet, type SpecifierOperator } from "@pymeta/version-specifiers";
import { readClause, readVersion } from "@pymeta/version-specifiers/internal";
import { FIELD_TYPES, type MarkerField } from "./fields.js";
import type { MarkerComparison } from "./marker.js";
import type { Code, Scanner } from "./scanner.js";

/** A code, what its message says of the comparison, and a hint. */
type Fault = [code: Code, problem: string, hint: string];

function stringFault(operator: SpecifierOperator): Fault | undefined {
  if (operator === "==" || operator === "!=") return undefined;
  const hint = 'compare strings with "==", "!=", "in" or "not in"';
  return operator === "~=" || operator === "==="
    ? ["marker/string-version-operator", "compares a string as if it were a version", hint]
    : ["marker/string-ordering", "orders strings, which have no order in a marker", hint];
}

function isVersionConstant(
  operator: SpecifierOperator,
  constant: string,
  onLeft: boolean,
): boolean {
  if (operator === "===") return true;
  return onLeft ? !!readVersion(constant) : typeof readClause(operator, constant) !== "string";
}

function versionHint(field: MarkerField, operator: SpecifierOperator, constant: string): string {
  const hint = parseSpecifierSet(operator + constant).diagnostics[0]?.hint ?? "";
  const [, repaired, version] = /^write "([<>=!~]{1,3})([^,]+)"$/.exec(hint) ?? [];
  return version
    ? `write ${quote(`${field} ${repaired} "${version}"`)}`
    : 'compare it with one version, such as "3.12"';
}

function faultOf({ left, operator, right }: MarkerComparison): Fault | undefined {
  const onLeft = "constant" in left;
  const subject = onLeft ? right : left;
  const other = onLeft ? left : right;
  if ("constant" in subject) {
    return ["marker/no-field", "compares two constants", "write the field's name without quotes"];
  }
  if ("field" in other) {
    return ["marker/no-constant", "compares two fields", "put a constant in quotes on one side"];
  }
  const { field } = subject;
  const type = FIELD_TYPES[field];
  const containment = operator === "in" || operator === "not in";
  if (type === "extra") {
    if (operator === "==" || operator === "!=") return undefined;
    return ["marker/extra-operator", "is always false", 'compare "extra" with "==" or "!="'];
  }
  if (type === "set") {
    if (containment && onLeft) return undefined;
    const hint = `write ${quote(`"${other.constant}" ${/!|not/.test(operator) ? "not in" : "in"} ${field}`)}`;
    return ["marker/set-operator", "is always false", hint];
  }
  if (containment) {
    if (type !== "version") return undefined;
    const hint =
      operator === "in"
        ? 'compare with "==" for each version, joined by "or"'
        : 'compare with "!=" for each version, joined by "and"';
    return ["marker/version-containment", "searches text instead of comparing versions", hint];
  }
  if (type !== "string" && isVersionConstant(operator, other.constant, onLeft)) return undefined;
  if (type !== "version") return stringFault(operator);
  const hint = versionHint(field, onLeft ? "==" : operator, onLeft ? "" : other.constant);
  return ["marker/invalid-version", "is not a valid comparison of versions", hint];
}

/** Reports a comparison that the type of its field does not allow. It ends at the scanner's place. */
export function checkComparison(
  scanner: Scanner,
  comparison: MarkerComparison,
  start: number,
): void {
  const fault = faultOf(comparison);
  if (!fault) return;
  const [code, problem, hint] = fault;
  scanner.add(code, `${quote(scanner.text.slice(start, scanner.at))} ${problem}`, hint, start);
}
