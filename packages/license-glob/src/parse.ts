import type { Result } from "@pymeta/diagnostics";
import { quote, Report } from "@pymeta/diagnostics/internal";
import type { CompiledGlob, GlobSegment, GlobToken } from "./glob.js";
import { RULES } from "./rules.js";
import { checkCharacters, type Fault, faultsOf } from "./syntax.js";

// A hyphen makes a range only between two characters, so one at either end stands for itself.
const BRACKET_ITEM = /(.)(?:-(.))?/gsu;

function codePoint(character: string): number {
  return character.codePointAt(0) as number;
}

/** Reads what stands between two brackets; `offset` is its place in the pattern. */
function readRanges(text: string, offset: number, fault: Fault): GlobToken {
  if (text === "") {
    const hint = 'list characters, as in "[CS]"';
    fault("glob/empty-bracket", "the brackets are empty", offset - 1, offset + 1, hint);
  }
  const special = text.search(/[*?[]/);
  if (special >= 0) {
    const reason = `${quote(text.charAt(special))} is not allowed inside brackets`;
    fault("glob/invalid-character", reason, offset + special, offset + special + 1);
  }
  const ranges: [number, number][] = [];
  for (const { 0: item, 1: first = "", 2: last = first, index } of text.matchAll(BRACKET_ITEM)) {
    if (codePoint(first) > codePoint(last)) {
      const start = offset + index;
      const reason = `the range ${quote(item)} runs backwards`;
      const hint = `write ${quote(`${last}-${first}`)}`;
      fault("glob/backwards-range", reason, start, start + item.length, hint);
    }
    ranges.push([codePoint(first), codePoint(last)]);
  }
  return ranges;
}

function readSegment(text: string, offset: number, fault: Fault): GlobSegment {
  if (text === "**") return { type: "recursive" };
  if (!/[*?[\]]/.test(text)) return { type: "name", name: text };
  const tokens: GlobToken[] = [];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === "[") {
      const close = text.indexOf("]", at);
      if (close < 0) {
        const hint = 'add "]"; brackets cannot hold a "/"';
        fault(
          "glob/unclosed-bracket",
          '"[" is never closed',
          offset + at,
          offset + text.length,
          hint,
        );
        break;
      }
      tokens.push(readRanges(text.slice(at + 1, close), offset + at + 1, fault));
      at = close;
    } else if (character === "]") {
      const hint = 'write "?" to match any one character';
      fault("glob/unopened-bracket", '"]" closes nothing', offset + at, offset + at + 1, hint);
    } else if (character === "*" || character === "?") {
      if (character === "?" || tokens.at(-1) !== "*") tokens.push(character);
    } else {
      const point = text.codePointAt(at) as number;
      tokens.push(point);
      if (point > 0xffff) at++;
    }
  }
  return { type: "wildcard", tokens };
}

/** Reads a pattern of the portable grammar. Spans are offsets in the pattern. */
export function compileGlob(pattern: string): Result<CompiledGlob> {
  const report = new Report(RULES);
  const fault = faultsOf(pattern, report);
  checkCharacters(pattern, fault);

  const segments: GlobSegment[] = [];
  let offset = 0;
  for (const text of pattern.split("/")) {
    if (text === "" || text === ".") {
      if (offset + text.length === pattern.length) segments.push({ type: "name", name: "" });
    } else if (text !== "**" || segments.at(-1)?.type !== "recursive") {
      segments.push(readSegment(text, offset, fault));
    }
    offset += text.length + 1;
  }
  return report.ok ? report.result({ segments }) : report.failure();
}

/** A valid pattern. */
export interface Glob {
  pattern: string;
  /** Whether it has no wildcard, and so names one path. */
  isLiteral: boolean;
}

/** Checks one pattern against the portable grammar. Spans are offsets in the pattern. */
export function parseGlob(pattern: string): Result<Glob> {
  const { ok, value, diagnostics } = compileGlob(pattern);
  if (!ok) return { ok, value: undefined, diagnostics };
  const isLiteral = value.segments.every(({ type }) => type === "name");
  return { ok, value: { pattern, isLiteral }, diagnostics };
}
