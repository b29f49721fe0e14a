import { readVersion } from "./read-version.js";
import { formatVersion, type Version } from "./version.js";

/** The comparison operator of a clause. */
export type SpecifierOperator = "~=" | "==" | "!=" | "<=" | ">=" | "<" | ">" | "===";

/** One clause. `wildcard` stands for a trailing `.*`; `===` holds text, which need be no version. */
export type Specifier =
  | { operator: Exclude<SpecifierOperator, "===">; version: Version; wildcard?: true }
  | { operator: "==="; text: string };

/** Clauses that must all match. An empty set matches every version. */
export type SpecifierSet = readonly Specifier[];

/** The normal spelling of a set: its clauses in their order, joined by commas, with no spaces. */
export function formatSpecifierSet(set: SpecifierSet): string {
  return set
    .map((clause) =>
      clause.operator === "==="
        ? `===${clause.text}`
        : clause.operator + formatVersion(clause.version) + (clause.wildcard ? ".*" : ""),
    )
    .join();
}

/** The operator that starts at this offset, if one does. */
export function readOperator(text: string, at: number): SpecifierOperator | undefined {
  const first = text[at];
  if (text[at + 1] !== "=") return first === "<" || first === ">" ? first : undefined;
  if (first === ">") return ">=";
  if (first === "=") return text[at + 2] === "=" ? "===" : "==";
  return first === "<" ? "<=" : first === "~" ? "~=" : first === "!" ? "!=" : undefined;
}

/** Why an operator and the text after it make no clause; the end of the diagnostic's code. */
export type Fault = "invalid-version" | "invalid-wildcard" | "invalid-local" | "invalid-compatible";

/** The clause that an operator makes with the text between two offsets. */
export function readClause(
  operator: SpecifierOperator,
  text: string,
  start: number = 0,
  end: number = text.length,
): Specifier | Fault {
  if (operator === "===") {
    const arbitrary = text.slice(start, end);
    return /^[^\s;<=>()]+$/.test(arbitrary) ? { operator, text: arbitrary } : "invalid-version";
  }
  const wildcard = text[end - 1] === "*" && /\S\.$/.test(text.slice(end - 3, end - 1));
  const version = readVersion(text, start, wildcard ? end - 2 : end);
  if (!version) return "invalid-version";
  const matching = operator === "==" || operator === "!=";
  if (wildcard) {
    return matching && version.dev === undefined && !version.local
      ? { operator, version, wildcard }
      : "invalid-wildcard";
  }
  if (version.local && !matching) return "invalid-local";
  return operator === "~=" && version.release.length < 2
    ? "invalid-compatible"
    : { operator, version };
}
