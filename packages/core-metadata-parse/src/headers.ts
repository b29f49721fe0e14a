import type { Span } from "@pymeta/diagnostics";
import { FIELDS, type Field, fieldIndexAt, HEADER_NAME } from "./fields.js";
import { isIndent, normalizeLineEnds } from "./folding.js";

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
  /** With LF line ends, and empty if it is blank. */
  body: string;
}

function find(text: string, character: string, from: number): number {
  const found = text.indexOf(character, from);
  return found < 0 ? text.length : found;
}

/** Cuts the text into headers and a body. */
export function splitMessage(text: string): Message {
  const headers: Header[] = [];
  const ignored: Span[] = [];
  let envelope: Span | undefined;
  // The next CR and LF, each sought again only once it is passed.
  let cr = -1;
  let lf = -1;

  for (let next = text.startsWith("\ufeff") ? 1 : 0; ; ) {
    const start = next;
    let end: number;
    let folded: boolean;
    do {
      folded = next > start;
      if (cr < next) cr = find(text, "\r", next);
      if (lf < next) lf = find(text, "\n", next);
      end = Math.min(cr, lf);
      next = (lf === cr + 1 ? lf : end) + 1;
    } while (end > start && isIndent(text, next));

    const index = fieldIndexAt(text, start);
    const field = index < 0 ? undefined : FIELDS[index];
    const line = field ? "" : text.slice(start, end).replace(/[\n\r].*/s, "");
    const name = field?.header ?? line.substring(0, line.indexOf(":"));
    if (field || HEADER_NAME.test(name)) {
      headers.push({ start, end, valueStart: start + name.length + 1, field, index, folded });
      envelope = undefined;
    } else if (/^(?:From |[: \t])/.test(line)) {
      ignored.push({ start, end });
      // Python takes "From " for a mailbox's envelope line, and skips it unless it comes last.
      envelope = !folded && start > 1 && line[0] === "F" ? { start, end } : undefined;
    } else {
      if (envelope) ignored.pop();
      const last = envelope ?? { start, end: start + line.length };
      const bodyStart = line || envelope ? last.start : next;
      const rest = text.slice(bodyStart);
      const body = /\S/.test(rest) ? normalizeLineEnds(rest) : "";
      return { headers, ignored, last, bodyStart, body };
    }
  }
}
