import type { Result, Role } from "@pymeta/diagnostics";
import { isWorthAHint, quote, Report } from "@pymeta/diagnostics/internal";
import { clauseHint, MISSING_COMMA, versionHint } from "./hints.js";
import { isSpace, readVersion } from "./read-version.js";
import { RULES } from "./rules.js";
import { readClause, readOperator, type Specifier, type SpecifierSet } from "./specifier.js";
import type { Version } from "./version.js";

const PROBLEMS = {
  "invalid-operator": "does not start with a comparison operator",
  "invalid-version": "needs a valid version after its operator",
  "invalid-wildcard": 'cannot end in ".*"',
  "invalid-local": 'has a local label, which needs "==" or "!="',
  "invalid-compatible": "needs at least two release numbers",
  "missing-comma": "needs a comma between its clauses",
};

/** Reads a version in any spelling that the spec allows. */
export function parseVersion(text: string): Result<Version> {
  const value = readVersion(text);
  if (value) return { ok: true, value, diagnostics: [] };
  const report = new Report(RULES);
  report.add("version/invalid", `${quote(text)} is not a valid version`, {
    hint: versionHint(text),
    span: { start: 0, end: text.length },
  });
  return report.failure();
}

/** Reads clauses such as `>=1.2, !=1.5.*`. After an error, the value holds the valid ones. */
export function parseSpecifierSet(text: string, options?: { role?: Role }): Result<SpecifierSet> {
  const report = new Report(RULES, options?.role);
  const set: Specifier[] = [];
  for (let start = 0, comma = 0; comma >= 0; start = comma + 1) {
    comma = text.indexOf(",", start);
    let end = comma < 0 ? text.length : comma;
    while (start < end && isSpace(text.charCodeAt(start))) start++;
    while (start < end && isSpace(text.charCodeAt(end - 1))) end--;
    if (start < end) {
      const operator = readOperator(text, start);
      let at = start + (operator?.length ?? 0);
      while (at < end && isSpace(text.charCodeAt(at))) at++;
      const clause = operator ? readClause(operator, text, at, end) : "invalid-operator";
      if (typeof clause === "string") {
        const written = text.slice(start, end);
        const fault = operator && MISSING_COMMA.test(written) ? "missing-comma" : clause;
        report.add(`specifier/${fault}`, `${quote(written)} ${PROBLEMS[fault]}`, {
          hint: isWorthAHint(report) ? clauseHint(written) : "",
          span: { start, end },
        });
      } else {
        set.push(clause);
        if ("wildcard" in clause && (clause.version.pre || clause.version.post !== undefined)) {
          const message = `${quote(text.slice(start, end))} is valid, but Python's packaging refuses it`;
          report.add("specifier/unportable-wildcard", message, {
            hint: 'put ".*" only after release numbers',
            span: { start, end },
          });
        }
      }
    } else if (comma >= 0) {
      report.add("specifier/empty-clause", "no clause comes before this comma", {
        hint: "remove it",
        span: { start: comma, end: comma + 1 },
      });
    }
  }
  return report.result(set);
}
