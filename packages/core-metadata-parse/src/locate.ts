import type { Diagnostic, LocatedDiagnostic, Span } from "@pymeta/diagnostics";
import { decodeText, findLine, placeDiagnostics } from "@pymeta/diagnostics/internal";
import { FIELDS } from "./fields.js";
import { type Header, splitMessage } from "./headers.js";
import { readMessage } from "./read.js";

/** Turns an offset in a string of the model into one in the file. */
type OffsetMap = (offset: number) => number;

// Unfolding and trimming only take characters off the ends of lines, so each line can be found again.
function mapOffsets(text: string, from: number, value: string): OffsetMap {
  const starts: number[] = [];
  const shifts: number[] = [];
  let start = 0;
  let searched = from;
  for (const line of value.split("\n")) {
    searched = text.indexOf(line, searched);
    starts.push(start);
    shifts.push(searched - start);
    start += line.length + 1;
    searched += line.length;
  }
  return (offset) => offset + (shifts[findLine(starts, offset)] as number);
}

/** Adds lines and columns to diagnostics about `input`, from the parser or from a validator. */
export function locate(
  input: string | Uint8Array,
  diagnostics: readonly Diagnostic[],
): LocatedDiagnostic[] {
  if (!diagnostics.length) return [];
  const { text } = decodeText(input);
  const message = splitMessage(text);
  const metadata = readMessage(text, message);

  const headersOf: Record<string, Header[]> = Object.create(null);
  for (const header of message.headers) {
    const key = FIELDS[header.index]?.key ?? "unparsed";
    headersOf[key] ??= [];
    headersOf[key].push(header);
  }
  let searched = headersOf.keywords?.[0]?.valueStart ?? 0;
  const keywordStarts = (metadata.keywords ?? []).map((keyword) => {
    const start = mapOffsets(text, searched, keyword)(0);
    searched = start + keyword.length;
    return start;
  });

  const maps: Record<string, OffsetMap> = Object.create(null);
  return placeDiagnostics(text, diagnostics, ({ path, span }): Span | undefined => {
    if (!path?.length) return span;
    const [key, index = 0, part] = path;
    const header = headersOf[key as string]?.[key === "keywords" ? 0 : (index as number)];
    const value = path.reduce<unknown>((inner, step) => Object(inner)[step], metadata);
    if (typeof value !== "string") return header;
    if (header && !span && key !== "keywords" && !part) return header;

    let from = header?.valueStart ?? message.bodyStart;
    if (key === "keywords") from = keywordStarts[index as number] ?? from;
    if (part === "name") from = header?.start ?? from;
    if (part === "url" && value) from = text.indexOf(",", from) + 1;
    maps[`${path}`] ??= mapOffsets(text, from, value);
    const inFile = maps[`${path}`] as OffsetMap;
    const { start, end } = span ?? { start: 0, end: value.length };
    return { start: inFile(start), end: inFile(end) };
  });
}
