import { normalizeName } from "@pymeta/name-normalization";
import { matchesClause, readClause, readVersion } from "@pymeta/version-specifiers/internal";
import { contains } from "./contains.js";
import type { MarkerEnvironment } from "./environment.js";
import { FIELD_TYPES, type MarkerField } from "./fields.js";
import type { MarkerComparison, MarkerOperand, MarkerOperator } from "./marker.js";

/** True, false, or the field that the environment lacks for an answer. */
export type Answer = boolean | MarkerField;

function compareStrings(left: string, operator: MarkerOperator, right: string): boolean {
  if (operator === "in" || operator === "not in")
    return contains(right, left) === (operator === "in");
  return operator !== "<" && operator !== ">" && (left === right) === (operator !== "!=");
}

function compareAsVersions(left: string, operator: MarkerOperator, right: string): boolean {
  if (operator === "in" || operator === "not in") return compareStrings(left, operator, right);
  if (operator === "===") return matchesClause({ operator, text: right }, undefined, left);
  const clause = readClause(operator, right);
  const candidate = readVersion(left);
  return candidate && typeof clause !== "string"
    ? matchesClause(clause, candidate)
    : compareStrings(left, operator, right);
}

function typeOf(operand: MarkerOperand): (typeof FIELD_TYPES)[MarkerField] | undefined {
  return "field" in operand ? FIELD_TYPES[operand.field] : undefined;
}

/** Answers comparisons in one environment. */
export class Comparer {
  private readonly names = new Map<MarkerField, Set<string>>();

  constructor(private readonly environment: MarkerEnvironment) {}

  /** The answer to one comparison, by the type of its field. */
  answer(comparison: MarkerComparison): Answer {
    const { left, operator, right } = comparison;
    const types = [typeOf(left), typeOf(right)];
    if (types.includes("extra") || types.includes("set")) return this.membership(comparison);
    const leftText = this.textOf(left);
    const rightText = this.textOf(right);
    if (leftText === undefined || rightText === undefined) {
      const { field } = (leftText === undefined ? left : right) as { field: MarkerField };
      return this.inEveryPatchRelease(field, comparison) ?? field;
    }
    const compare =
      (types[0] ?? types[1] ?? "string") === "string" ? compareStrings : compareAsVersions;
    return compare(leftText, operator, rightText);
  }

  private textOf(operand: MarkerOperand): string | undefined {
    if ("constant" in operand) return operand.constant;
    const value = this.environment[operand.field];
    if (typeof value !== "string") return undefined;
    // A Python built between two releases calls itself "3.13.0+".
    return operand.field === "python_full_version" ? value.replace(/\+$/, "") : value;
  }

  private membership({ left, operator, right }: MarkerComparison): Answer {
    const [subject, other] = "field" in left ? [left, right] : [right, left];
    if (!("field" in subject && "constant" in other)) return false;
    const { field } = subject;
    const [yes, no] = field === "extra" ? ["==", "!="] : ["in", "not in"];
    if ((operator !== yes && operator !== no) || (field !== "extra" && subject === left))
      return false;

    let names = this.names.get(field);
    if (!names) {
      const value = this.environment[field] ?? (field === "extra" ? [] : undefined);
      if (value === undefined) return field;
      names = new Set(Array.from(typeof value === "string" ? [value] : value, normalizeName));
      this.names.set(field, names);
    }
    return names.has(normalizeName(other.constant)) === (operator === yes);
  }

  /** The answer that all final releases of `python_version` give for a missing full version. */
  private inEveryPatchRelease(
    field: MarkerField,
    comparison: MarkerComparison,
  ): boolean | undefined {
    const { python_version: series, implementation_name: implementation } = this.environment;
    const followsPython =
      field === "python_full_version" ||
      (field === "implementation_version" && implementation === "cpython");
    const { left, operator, right } = comparison;
    const other = "constant" in left ? left : right;
    if (!followsPython || !series || !("constant" in other) || operator.endsWith("in"))
      return undefined;

    // The answer can change only at the patch release that the constant names.
    const patch = readVersion(other.constant.replace(/\.\*$/, ""))?.release[2] ?? 0;
    const answers = [0, patch, `1${patch}`].map((number) =>
      other === left
        ? compareAsVersions(other.constant, operator, `${series}.${number}`)
        : compareAsVersions(`${series}.${number}`, operator, other.constant),
    );
    return answers.includes(!answers[0]) ? undefined : answers[0];
  }
}
