import { quote } from "@pymeta/diagnostics/internal";
import { parseSpecifierSet, type SpecifierSet } from "@pymeta/version-specifiers";
import { FIELDS } from "./fields.js";
import { findPipSuffix } from "./pip-syntax.js";
import type { Scanner } from "./scanner.js";

/** Where the clauses that start at `start` end: at `;`, a bracket, `@` or a control character. */
function endOfClauses(text: string, start: number): number {
  let end = start;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code === 59 || code === 41 || code === 91 || code === 64 || (code < 32 && code !== 9))
      break;
  }
  return end;
}

/** The offset in invalid clauses of something else that follows them, or -1. */
function findIntruder(clauses: string): number {
  const pip = findPipSuffix(clauses);
  return pip >= 0 ? pip : clauses.search(new RegExp(`(?<=[\\s,:])(?:${FIELDS.join("|")})\\b`));
}

function readClauses(scanner: Scanner): SpecifierSet {
  const { text, at: start, report } = scanner;
  let clauses = text.slice(start, endOfClauses(text, start));
  let result = parseSpecifierSet(clauses, report);
  const intruder = result.ok ? -1 : findIntruder(clauses);
  if (intruder >= 0) {
    clauses = clauses.slice(0, intruder);
    result = parseSpecifierSet(clauses, report);
  }
  if (result.diagnostics.length > 0) report.adopt(result.diagnostics, { offset: start });
  scanner.at += clauses.length;

  const set = result.value ?? [];
  for (const clause of set) {
    // The grammar of requirements allows less after "===" than version specifiers do.
    if (clause.operator !== "===" || !/[^\w.*+!-]/.test(clause.text)) continue;
    const message = `${quote(clause.text)} has a character that no version in a requirement can have`;
    scanner.add("requirement/syntax", message, 'use only letters, digits and "-_.*+!"', start);
  }
  return set;
}

/** Reads version clauses, with or without parentheses. `undefined` when the reading cannot go on. */
export function readVersions(scanner: Scanner): SpecifierSet | undefined {
  if (scanner.peek() !== "(") return readClauses(scanner);
  const start = scanner.at++;
  const empty = scanner.peek() === ")";
  const set = readClauses(scanner);
  if (scanner.peek() !== ")") {
    return scanner.expected(
      "requirement/syntax",
      '")"',
      "close the parenthesis, or leave both out",
    );
  }
  scanner.at++;
  if (empty) {
    scanner.add("requirement/empty-parentheses", "the parentheses are empty", "remove them", start);
  }
  return set;
}
