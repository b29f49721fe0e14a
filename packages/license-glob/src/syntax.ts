import { quote, type Report } from "@pymeta/diagnostics/internal";
import type { Code } from "./rules.js";

/** Reports a fault at `start` to `end` of the pattern. */
export type Fault = (code: Code, reason: string, start: number, end: number, hint?: string) => void;

/** The `Fault` of one pattern. It reports each code once, so that a long run of faults stays one. */
export function faultsOf(pattern: string, report: Report<Code>): Fault {
  let seen: Set<string> | undefined;
  return (code: Code, reason: string, start: number, end: number, hint?: string): void => {
    // Each invalid character is a fault of its own.
    const key = code === "glob/invalid-character" ? reason : code;
    seen ??= new Set();
    if (seen.has(key)) return;
    seen.add(key);
    const message = `${quote(pattern)} is not a valid pattern: ${reason}`;
    report.add(code, message, { hint, span: { start, end } });
  };
}

/** The characters that a pattern may not have. */
function findForeign(pattern: string): Iterable<RegExpExecArray> {
  // Nearly all patterns are ASCII, and Unicode's tables are slow to load.
  if (!/[^\w .\-/*?[\]]/.test(pattern)) return [];
  // Alphanumeric as for Python's `\w`, which the spec's reference code uses.
  return pattern.matchAll(/[^\p{L}\p{N} _.\-/*?[\]]/gu);
}

/** Checks that the pattern stays below its root. Returns the length of a drive such as `C:`. */
function checkRelative(pattern: string, fault: Fault): number {
  const root = /^(?:[a-z]:[/\\]|\/)/i.exec(pattern)?.[0].length ?? 0;
  if (root > 0) {
    const hint = "write the path from the project's directory";
    fault("glob/absolute", "it must be relative", 0, root, hint);
  }
  const dots = pattern.indexOf("..");
  if (dots >= 0) {
    const isParent = /(?:^|[/\\])\.\.(?:$|[/\\])/.test(pattern);
    const hint = isParent
      ? "copy or link the file into the project's directory"
      : 'write ".[.]" to match two dots';
    fault("glob/parent-directory", '".." is not allowed', dots, dots + 2, hint);
  }
  return Math.max(root - 1, 0);
}

function checkBraces(pattern: string, start: number, fault: Fault): number {
  const close = pattern.indexOf("}", start);
  const choices = pattern.slice(start + 1, Math.max(close, 0)).split(",", 5);
  const spell = (choice: string): string =>
    quote(pattern.slice(0, start) + choice + pattern.slice(close + 1));
  const simple = choices.length > 1 && choices.length < 5 && pattern.lastIndexOf("{") === start;
  const hint = simple
    ? `write one pattern for each: ${choices.map(spell).join(", ")}`
    : "write one pattern for each alternative";
  const end = Math.max(start, close) + 1;
  fault("glob/braces", "braces are not supported", start, end, hint);
  return end;
}

/** Reports all that is wrong with a pattern apart from its brackets. */
export function checkCharacters(pattern: string, fault: Fault): void {
  if (pattern === "") fault("glob/empty", "it is empty", 0, 0, 'name a file, such as "LICENSE"');
  let covered = checkRelative(pattern, fault);
  const seen = new Set<string>();
  for (const { 0: character, index } of findForeign(pattern)) {
    const negates = pattern[index - 1] === "[" && (character === "!" || character === "^");
    const kind = negates ? "[!" : character === "}" ? "{" : character;
    if (index < covered || seen.has(kind)) continue;
    const end = index + character.length;
    // The commas of a later pair of braces are no news.
    if (kind === "{") seen.add(",");
    seen.add(kind);
    if (negates) {
      const hint = "list the characters that may stand there";
      fault("glob/negated-range", "brackets cannot be negated", index - 1, end, hint);
    } else if (kind === "{") {
      covered = checkBraces(pattern, index, fault);
    } else if (kind === "\\") {
      const isEscape = /\\[ [\]]/.test(pattern);
      const hint = isEscape
        ? 'nothing can be escaped; a space needs no escape, and "?" matches any one character'
        : `write ${quote(pattern.replaceAll("\\", "/"))}`;
      const usable = covered === 0 && !pattern.includes("..") && index > 0;
      fault("glob/backslash", 'paths are delimited by "/"', index, end, usable ? hint : undefined);
    } else {
      const hint =
        index === 0 && character === "!"
          ? "a pattern cannot exclude files; narrow the other patterns"
          : 'write "?" to match any one character';
      fault("glob/invalid-character", `${quote(character)} is not allowed`, index, end, hint);
    }
  }
}
