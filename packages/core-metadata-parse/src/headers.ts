import type { Span } from "@pymeta/diagnostics";
import { FIELDS, type Field, fieldIndexAt, HEADER_NAME } from "./fields.js";

/** One header with its continuation lines; `end` is before the last line end. */
export interface Header extends Span {
  /** The offset after the colon. */
  valueStart: number;
  field: Field | undefined;
  /** The field's index in `FIELDS`, or -1. `readMessage` sets -1 for any header that goes unparsed. */
  index: number;
  folded: boolean;
}

/** A file cut into its parts, as Python's `email.parser` cuts it under `compat32`. */
export interface Message {
  headers: Header[];
  /** Lines among the headers that belong to no field. */
  ignored: Span[];
  /** The line that ended the headers: empty, or else the first line of the body. */
  last: Span;
  bodyStart: number;
}

/** Whether the character at `offset` is a space or a tab. */
export function isIndent(text: string, offset: number): boolean {
  // Reading past the end of a string would cost this hot function its optimized code.
  const code = offset < text.length ? text.charCodeAt(offset) : 0;
  return code === 32 || code === 9;
}

function lineEnd(text: string, from: number): number {
  const found = text.indexOf("\n", from);
  return found < 0 ? text.length : found;
}

function nextLine(text: string, end: number): number {
  return end + (text.startsWith("\r\n", end) ? 2 : 1);
}

/** Cuts the text into headers and a body. */
export function splitMessage(text: string): Message {
  const headers: Header[] = [];
  const ignored: Span[] = [];

  // With each CR as an LF, and the LF of a CRLF left for `nextLine` to skip, one search finds any line end.
  const breaks = text.replaceAll("\r", "\n");

  let envelope: Span | undefined;
  for (let start = text.startsWith("\ufeff") ? 1 : 0; ; ) {
    let end = lineEnd(breaks, start);
    const index = fieldIndexAt(text, start);
    const field = index < 0 ? undefined : FIELDS[index];
    const line = field ? "" : text.slice(start, end);
    const name = field?.header ?? line.slice(0, Math.max(line.indexOf(":"), 0));
    const named = field || HEADER_NAME.test(name);
    // Python takes "From " for a mailbox's envelope line, and skips it unless it comes last.
    if (!named && !/^(?:From |[: \t])/.test(line)) {
      if (envelope) ignored.pop();
      const last = envelope ?? { start, end };
      return {
        headers,
        ignored,
        last,
        bodyStart: line || envelope ? last.start : nextLine(text, end),
      };
    }

    let next = nextLine(text, end);
    const folded = isIndent(text, next);
    for (; isIndent(text, next); next = nextLine(text, end)) end = lineEnd(breaks, next);
    if (named)
      headers.push({ start, end, valueStart: start + name.length + 1, field, index, folded });
    else ignored.push({ start, end });
    envelope = !named && !folded && start > 1 && line[0] === "F" ? { start, end } : undefined;
    start = next;
  }
}
