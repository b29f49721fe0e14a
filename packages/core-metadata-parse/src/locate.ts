import type { Diagnostic, LocatedDiagnostic, Span } from "@pymeta/diagnostics";
import { decodeText, findLine, placeDiagnostics } from "@pymeta/diagnostics/internal";
import { FIELDS } from "./fields.js";
import { type Header, splitMessage } from "./headers.js";
import { readMessage } from "./read.js";

/** Turns an offset in a string of the model into one in the file. */
type OffsetMap = (offset: number) => number;

// Unfolding and trimming only take characters off the ends of lines, so each line can be found again.
function mapOffsets(text: string, from: number, value: string): OffsetMap {
  const starts = [0];
  let searched = from;
  const shifts = value.split("\n").map((line, index) => {
    const inValue = starts[index] as number;
    const inFile = text.indexOf(line, searched);
    starts.push(inValue + line.length + 1);
    searched = inFile + line.length;
    return inFile - inValue;
  });
  starts.pop();
  return (offset) => offset + (shifts[findLine(starts, offset)] as number);
}

/** Adds lines and columns to diagnostics about `input`, from the parser or from a validator. */
export function locate(
  input: string | Uint8Array,
  diagnostics: readonly Diagnostic[],
): LocatedDiagnostic[] {
  if (diagnostics.length === 0) return [];
  const { text } = decodeText(input);
  const message = splitMessage(text);
  const metadata = readMessage(text, message);

  const headersOf = new Map<unknown, Header[]>();
  for (const header of message.headers) {
    const key = FIELDS[header.index]?.key ?? "unparsed";
    if (!headersOf.get(key)?.push(header)) headersOf.set(key, [header]);
  }
  let searched = headersOf.get("keywords")?.[0]?.valueStart ?? 0;
  const keywordStarts = (metadata.keywords ?? []).map((keyword) => {
    const start = mapOffsets(text, searched, keyword)(0);
    searched = start + keyword.length;
    return start;
  });

  const maps = new Map<string, OffsetMap>();
  return placeDiagnostics(text, diagnostics, ({ path, span }): Span | undefined => {
    if (!path?.length) return span;
    const [key, index = 0, part] = path;
    const header = headersOf.get(key)?.[key === "keywords" ? 0 : (index as number)];
    const value = path.reduce<unknown>((inner, step) => Object(inner)[step], metadata);
    if (typeof value !== "string") return header;
    if (header && !span && key !== "keywords" && !part) return header;

    let from = header?.valueStart ?? message.bodyStart;
    if (key === "keywords") from = keywordStarts[index as number] ?? from;
    if (part === "name") from = header?.start ?? from;
    if (part === "url" && value) from = text.indexOf(",", from) + 1;
    const id = `${path}`;
    const inFile = maps.get(id) ?? mapOffsets(text, from, value);
    maps.set(id, inFile);
    const { start, end } = span ?? { start: 0, end: value.length };
    return { start: inFile(start), end: inFile(end) };
  });
}
