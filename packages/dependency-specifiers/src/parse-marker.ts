import type { Result } from "@pymeta/diagnostics";
import { FIELDS } from "./fields.js";
import type { Marker, MarkerChain } from "./marker.js";
import { readComparison, UNKNOWN } from "./read-comparison.js";
import { isNameCharacter, type ParseRequirementOptions, Scanner } from "./scanner.js";

/** How to read a marker that stands alone. */
export interface ParseMarkerOptions extends ParseRequirementOptions {
  /** The marker is from a lock file, where `extras` and `dependency_groups` replace `extra`. */
  lockFile?: boolean;
}

/** The chains that an opening parenthesis interrupted. */
interface Outer {
  start: number;
  or: Marker | undefined;
  and: Marker | undefined;
  outer: Outer | undefined;
}

/** Adds a term to a chain, which it changes in place. */
function extend(kind: MarkerChain["kind"], chain: Marker | undefined, term: Marker): Marker {
  if (!chain) return term;
  const result: MarkerChain = chain.kind === kind ? chain : { kind, terms: [chain] };
  if (term.kind === kind) for (const inner of term.terms) result.terms.push(inner);
  else result.terms.push(term);
  return result;
}

/** Skips `and` or `or`. The grammar wants no space after it, but "order" is not "or" and "der". */
function skipKeyword(scanner: Scanner, keyword: string): boolean {
  const { text, at } = scanner;
  const end = at + keyword.length;
  const found =
    text.startsWith(keyword, at) &&
    (!isNameCharacter(text.charCodeAt(end)) || FIELDS.some((field) => text.startsWith(field, end)));
  if (found) scanner.at = end;
  return found;
}

function joinHint(next: string): string {
  if (next === ")") return 'remove it, or add the "(" that it closes';
  return /[<>=!~]/.test(next)
    ? 'comparisons do not chain: write two, joined by "and"'
    : 'join comparisons with "and" or "or", in lower case';
}

/** Reads a marker up to the end of the text. It keeps its own stack, so no `maxDepth` is too high. */
export function readMarker(scanner: Scanner): Marker | undefined {
  let outer: Outer | undefined;
  let or: Marker | undefined;
  let and: Marker | undefined;
  let depth = 0;
  let known = true;
  for (;;) {
    while (scanner.peek() === "(") {
      outer = { start: scanner.at++, or, and, outer };
      or = and = undefined;
      if (++depth > scanner.maxDepth) {
        const message = `parentheses nest deeper than the limit of ${scanner.maxDepth}`;
        scanner.add("marker/limit-exceeded", message, 'raise the "maxDepth" option', outer.start);
        return undefined;
      }
    }
    const comparison = readComparison(scanner);
    if (!comparison) return undefined;
    if (comparison === UNKNOWN) known = false;
    and = extend("and", and, comparison === UNKNOWN ? { kind: "and", terms: [] } : comparison);

    let next = scanner.peek();
    for (; next === ")" && outer; next = scanner.peek()) {
      scanner.at++;
      depth--;
      and = extend("and", outer.and, extend("or", or, and));
      ({ or, outer } = outer);
    }
    if (!next) {
      if (!outer) return known ? extend("or", or, and) : undefined;
      scanner.add(
        "marker/syntax",
        'this "(" is never closed',
        'add a ")"',
        outer.start,
        outer.start + 1,
      );
      return undefined;
    }
    if (skipKeyword(scanner, "and")) continue;
    if (!skipKeyword(scanner, "or")) {
      const wanted = `"and", "or" or ${outer ? '")"' : "the end"}`;
      return scanner.expected("marker/syntax", wanted, joinHint(next));
    }
    or = extend("or", or, and);
    and = undefined;
  }
}

/** Reads an environment marker, such as `python_version < "3.11" and os_name == "nt"`. */
export function parseMarker(text: string, options?: ParseMarkerOptions): Result<Marker> {
  const scanner = new Scanner(text, options, options?.lockFile ? "lock-file" : undefined);
  const marker = readMarker(scanner);
  return marker ? scanner.report.result(marker) : scanner.report.failure();
}
