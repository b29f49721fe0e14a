import type { Span } from "@pymeta/diagnostics";

/** The keys and indexes that lead to a value. */
export type JsonPath = readonly (string | number)[];

/** Where a scan stopped: at what it did not expect, or at nesting past the limit. */
export interface JsonFault {
  span: Span;
  /** Absent when the nesting is at fault. */
  expected?: string;
}

type Expected = "a value" | "a key in double quotes" | '":"' | "a comma or a closing bracket";

const SPACE = /[ \t\r\n]*/y;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const PLAIN = /[ !#-[\]-\uffff]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

function skip(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : from;
}

/** The offset of the closing quote of the string at `start`, or of what is wrong inside it. */
function skipString(text: string, start: number): number {
  let at = skip(PLAIN, text, start + 1);
  for (let next = skip(ESCAPE, text, at); next > at; next = skip(ESCAPE, text, at)) {
    at = skip(PLAIN, text, next);
  }
  return at;
}

/**
 * Finds what `JSON.parse` does not tell: the place of each key, of each value's first token, and of
 * a fault. `visit` must copy a path to keep it.
 */
export function scanJson(
  text: string,
  maxDepth: number,
  visit: (kind: "key" | "value", path: JsonPath, span: Span) => void,
): JsonFault | undefined {
  // A number stands for an open array, and a string for an open object.
  const path: (string | number)[] = [];
  let expected: Expected = "a value";
  let justOpened = false;

  for (let at = text.startsWith("\ufeff") ? 1 : 0; ; ) {
    const start = skip(SPACE, text, at);
    const token = text[start];
    const step = path.at(-1);
    const afterValue: boolean = expected === "a comma or a closing bracket";
    const mayClose = afterValue || justOpened;
    justOpened = false;
    at = start + 1;

    if (afterValue && step === undefined) {
      return token ? { span: { start, end: at }, expected: "the end of the file" } : undefined;
    }
    if (mayClose && token === (typeof step === "number" ? "]" : "}")) {
      path.pop();
      expected = "a comma or a closing bracket";
    } else if (afterValue && token === ",") {
      if (typeof step === "number") path[path.length - 1] = step + 1;
      expected = typeof step === "number" ? "a value" : "a key in double quotes";
    } else if (expected === '":"' && token === ":") {
      expected = "a value";
    } else if (!afterValue && expected !== '":"' && token === '"') {
      const close = skipString(text, start);
      at = close + 1;
      if (text[close] !== '"') {
        const span = { start: close, end: Math.min(at, text.length) };
        return { span, expected: "a valid escape or a closing quote" };
      }
      const isKey: boolean = expected !== "a value";
      if (isKey) path[path.length - 1] = JSON.parse(text.slice(start, at));
      visit(isKey ? "key" : "value", path, { start, end: at });
      expected = isKey ? '":"' : "a comma or a closing bracket";
    } else if (expected === "a value" && (token === "[" || token === "{")) {
      visit("value", path, { start, end: at });
      if (path.push(token === "[" ? 0 : "") > maxDepth) return { span: { start, end: at } };
      expected = token === "[" ? "a value" : "a key in double quotes";
      justOpened = true;
    } else {
      at = expected === "a value" ? skip(LITERAL, text, start) : start;
      if (at === start) return { span: { start, end: start + (token ? 1 : 0) }, expected };
      visit("value", path, { start, end: at });
      expected = "a comma or a closing bracket";
    }
  }
}
