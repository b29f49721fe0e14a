import type { Span } from "@pymeta/diagnostics";

/** A parenthesis, an operator, or a name: all the words up to the next one of those. */
export interface Token extends Span {
  kind: "(" | ")" | "AND" | "OR" | "WITH" | "name" | "end";
}

/** Any run of Unicode's white space. Unlike `\s`, it has U+0085 and lacks the byte-order mark. */
export const SPACES: RegExp = /[\t-\r \x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]+/;

const OR_LATER = /or {1,9}(?:any )?(?:later|newer|higher)(?: version)?(?![^\s()])/iy;
const REMARK = /\([^()]{1,80}\)/y;
const OPERATOR = /\s(?:and|or|with)\s/i;

function isSpace(code: number): boolean {
  return code === 32 || ((code < 32 || code > 127) && SPACES.test(String.fromCharCode(code)));
}

function skipSpaces(text: string, from: number): number {
  let at = from;
  while (at < text.length && isSpace(text.charCodeAt(at))) at++;
  return at;
}

function wordEnd(text: string, from: number): number {
  let at = from;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 40 || code === 41 || isSpace(code)) break;
  }
  return at;
}

function kindOf(text: string, start: number, end: number): Token["kind"] {
  if (start === text.length) return "end";
  if (start === end) return text[start] === "(" ? "(" : ")";
  if (end - start > 4) return "name";
  const word = text.slice(start, end).toLowerCase();
  return word === "or" ? "OR" : word === "and" ? "AND" : word === "with" ? "WITH" : "name";
}

function matchAt(pattern: RegExp, text: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0] ?? "";
}

// No valid name has two words, "or later" or a remark in parentheses. They are taken in so that
// "GNU GPL v2 or later (GPLv2+)" is one fault with one hint.
function nameEnd(text: string, firstWordEnd: number): number {
  for (let end = firstWordEnd; ; ) {
    const start = skipSpaces(text, end);
    const next = wordEnd(text, start);
    const kind = kindOf(text, start, next);
    let length = kind === "name" ? next - start : 0;
    if (kind === "OR") length = matchAt(OR_LATER, text, start).length;
    if (kind === "(") {
      const remark = matchAt(REMARK, text, start);
      if (!OPERATOR.test(remark.replace(/ or later/i, ""))) length = remark.length;
    }
    if (length === 0) return end;
    end = start + length;
  }
}

/** The first token at or after an offset. */
export function nextToken(text: string, from: number): Token {
  const start = skipSpaces(text, from);
  const end = wordEnd(text, start);
  const kind = kindOf(text, start, end);
  if (kind === "name") return { kind, start, end: nameEnd(text, end) };
  return { kind, start, end: kind === "(" || kind === ")" ? start + 1 : end };
}
