import type { Diagnostic, LocatedDiagnostic, Span } from "@pymeta/diagnostics";
import { decodeText, placeDiagnostics } from "@pymeta/diagnostics/internal";
import { type Header, splitMessage } from "./headers.js";
import { readMessage } from "./read.js";

/** Where a string of the model lies in the file: the file's offset of each of its lines. */
type Lines = { inValue: number; inFile: number }[];

// Unfolding and trimming only take characters off the ends of lines, so each line can be found again.
function findLines(text: string, from: number, value: string): Lines {
  let inValue = 0;
  let next = from;
  return value.split("\n").map((line) => {
    const found = { inValue, inFile: text.indexOf(line, next) };
    inValue += line.length + 1;
    next = found.inFile + line.length;
    return found;
  });
}

function offsetInFile(lines: Lines, offset: number): number {
  const line = lines.findLast(({ inValue }) => inValue <= offset) ?? { inValue: 0, inFile: 0 };
  return line.inFile + offset - line.inValue;
}

/** Adds lines and columns to diagnostics about `input`, from the parser or from a validator. */
export function locate(
  input: string | Uint8Array,
  diagnostics: readonly Diagnostic[],
): LocatedDiagnostic[] {
  if (diagnostics.length === 0) return [];
  const { text } = decodeText(input);
  const message = splitMessage(text);
  const { metadata, leftovers } = readMessage(text, message);

  const headersOf = new Map<unknown, Header[]>([["unparsed", leftovers]]);
  const left = new Set(leftovers);
  for (const header of message.headers.filter((one) => !left.has(one))) {
    const key = header.field?.key;
    if (!headersOf.get(key)?.push(header)) headersOf.set(key, [header]);
  }
  const afterColon = (header: Header): number => header.start + header.name.length + 1;
  const keywordsHeader = headersOf.get("keywords")?.[0];
  let searched = keywordsHeader ? afterColon(keywordsHeader) : 0;
  const keywordStarts = (metadata.keywords ?? []).map((keyword) => {
    const start = findLines(text, searched, keyword)[0]?.inFile ?? 0;
    searched = start + keyword.length;
    return start;
  });

  const linesOf = new Map<string, Lines>();
  return placeDiagnostics(text, diagnostics, ({ path, span }): Span | undefined => {
    if (!path?.length) return span;
    const [key, index = 0, part] = path;
    const header = headersOf.get(key)?.[key === "keywords" ? 0 : Number(index)];
    const value = path.reduce<unknown>((inner, step) => Object(inner)[step], metadata);
    if (typeof value !== "string") return header;
    if (header && !span && key !== "keywords" && !part) return header;

    let from = header ? afterColon(header) : message.bodyStart;
    if (key === "keywords") from = keywordStarts[Number(index)] ?? from;
    if (part === "name") from = header?.start ?? from;
    if (part === "url" && value) from = text.indexOf(",", from) + 1;
    const lines = linesOf.get(String(path)) ?? findLines(text, from, value);
    linesOf.set(String(path), lines);
    const { start, end } = span ?? { start: 0, end: value.length };
    return { start: offsetInFile(lines, start), end: offsetInFile(lines, end) };
  });
}
