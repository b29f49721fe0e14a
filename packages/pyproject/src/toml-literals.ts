import type { Span } from "@pymeta/diagnostics";

// Everything here takes text that smol-toml accepted, so it checks nothing.

const BACKSLASH = 92;
const ESCAPE_LENGTHS: Readonly<Record<string, number>> = { x: 4, u: 6, U: 10 };

// A date may have a space before its time.
const SCALAR = /(?:\d{4}-\d\d-\d\d (?=\d))?[\w:.+-]*/y;

/** The offset just past the number, boolean, date or time that starts at `start`. */
export function skipScalar(text: string, start: number): number {
  SCALAR.lastIndex = start;
  SCALAR.test(text);
  return Math.max(SCALAR.lastIndex, start + 1);
}

function isMultiline(text: string, start: number): boolean {
  const mark = text.charCodeAt(start);
  return text.charCodeAt(start + 1) === mark && text.charCodeAt(start + 2) === mark;
}

function isEscaped(text: string, at: number): boolean {
  let before = at;
  while (text.charCodeAt(before - 1) === BACKSLASH) before--;
  return (at - before) % 2 === 1;
}

/** The offset just past the string whose opening quote is at `start`. */
export function skipString(text: string, start: number): number {
  const mark = text.charAt(start);
  const closer = isMultiline(text, start) ? mark + mark + mark : mark;
  let at = text.indexOf(closer, start + closer.length);
  while (mark === '"' && at > 0 && isEscaped(text, at)) at = text.indexOf(closer, at + 1);
  if (at < 0) return text.length;
  at += closer.length;
  // A multi-line string may end in one or two quotes of its own.
  while (closer !== mark && text[at] === mark) at++;
  return at;
}

/** How many characters of the source the escape at `at` takes, and how many it stands for. */
function measureEscape(text: string, at: number): [source: number, value: number] {
  const kind = text.charAt(at + 1);
  if (!" \t\r\n".includes(kind)) {
    const isAstral = kind === "U" && !text.startsWith("0000", at + 2);
    return [ESCAPE_LENGTHS[kind] ?? 2, isAstral ? 2 : 1];
  }
  let end = at + 1;
  while (end < text.length && " \t\r\n".includes(text.charAt(end))) end++;
  return [end - at, 0];
}

/** Makes the function that finds, in the source of one string, a range of its value. */
export function mapString(text: string, literal: Span): (span: Span) => Span {
  const quotes = isMultiline(text, literal.start) ? 3 : 1;
  const last = literal.end - quotes;
  let first = literal.start + quotes;
  if (quotes === 3) first += text.startsWith("\r\n", first) ? 2 : Number(text[first] === "\n");
  if (text[literal.start] === "'" || !text.slice(first, last).includes("\\")) {
    const move = (offset: number): number => Math.min(first + offset, last);
    return ({ start, end }: Span): Span => ({ start: move(start), end: move(end) });
  }

  const starts: number[] = [];
  const ends: number[] = [first];
  for (let at = first; at < last; ) {
    const [source, value] = text[at] === "\\" ? measureEscape(text, at) : [1, 1];
    for (let unit = 0; unit < value; unit++) {
      starts.push(at);
      ends.push(at + source);
    }
    at += source;
  }
  return (span: Span): Span => {
    const start = starts[span.start] ?? last;
    return { start, end: Math.max(start, ends[span.end] ?? last) };
  };
}
