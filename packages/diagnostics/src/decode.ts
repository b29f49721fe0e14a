import type { PlainReport } from "./report.js";

/** Text with what its bytes turned out to be. */
export interface DecodedText {
  /** A byte-order mark stays, as U+FEFF, so that offsets agree with those in the file read as text. */
  text: string;
  /** `Windows-1252` stands for any bytes that are none of the others. */
  encoding: "UTF-8" | "UTF-16" | "Windows-1252" | "mixed UTF-8 and Windows-1252";
  /** In mixed text, the offset of the first character that was not UTF-8. */
  firstStray?: number;
}

const MOST_STRAYS = 1000;

const utf8 = /* @__PURE__ */ new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** Decodes Windows-1252, which also reads all printable Latin-1. */
function decodeWindows1252(bytes: Uint8Array): string {
  // Unless it streams, Node 20 takes a short cut that reads 0x80 to 0x9F as Latin-1 controls.
  return new TextDecoder("windows-1252").decode(bytes, { stream: true });
}

/** The offsets of the bytes that are part of no UTF-8 sequence, if the sequences outnumber them. */
function findStrays(bytes: Uint8Array): number[] | undefined {
  const strays: number[] = [];
  let sequences = 0;
  for (let at = 0; at < bytes.length && strays.length <= MOST_STRAYS; ) {
    const lead = bytes[at++] as number;
    if (lead < 0x80) continue;
    const end = at + (lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3);
    let next = at;
    while (next < end && (bytes[next] ?? 0) >> 6 === 2) next++;
    if (lead < 0xc2 || lead > 0xf4 || next < end) strays.push(at - 1);
    else {
      sequences++;
      at = end;
    }
  }
  return strays.length <= Math.min(sequences - 1, MOST_STRAYS) ? strays : undefined;
}

// Old tools joined a UTF-8 readme to a name in the author's code page. One such byte must not garble the rest.
function decodeLegacy(bytes: Uint8Array): DecodedText {
  const strays = findStrays(bytes);
  // A UTF-8 byte-order mark is still one when the bytes after it are not UTF-8.
  if (!strays)
    return { text: decodeWindows1252(bytes).replace(/^ï»¿/, "\ufeff"), encoding: "Windows-1252" };
  const lenient = new TextDecoder("utf-8", { ignoreBOM: true });
  const parts = [-1, ...strays].map(
    (stray, index) =>
      decodeWindows1252(bytes.subarray(Math.max(stray, 0), stray + 1)) +
      lenient.decode(bytes.subarray(stray + 1, strays[index])),
  );
  return {
    text: parts.join(""),
    encoding: "mixed UTF-8 and Windows-1252",
    firstStray: parts[0]?.length,
  };
}

/** Decodes any bytes, and says how. Each format decides which encodings it allows. */
export function decodeText(input: string | Uint8Array): DecodedText {
  if (typeof input === "string") return { text: input, encoding: "UTF-8" };
  const mark = ((input[0] ?? 0) << 8) | (input[1] ?? 0);
  if (mark === 0xfffe || mark === 0xfeff) {
    const decoder = new TextDecoder(mark === 0xfffe ? "utf-16le" : "utf-16be", { ignoreBOM: true });
    return { text: decoder.decode(input), encoding: "UTF-16" };
  }
  try {
    return { text: utf8.decode(input), encoding: "UTF-8" };
  } catch {
    return decodeLegacy(input);
  }
}

/** Reports text that was not plain UTF-8, at the first character that shows it. */
export function reportEncoding<Code extends string>(
  report: PlainReport<Code>,
  code: Code,
  { text, encoding, firstStray }: DecodedText,
): void {
  if (encoding === "UTF-8" && !text.startsWith("\ufeff")) return;
  const start = firstStray ?? text.search(/[\x80-\uffff]/);
  report.add(
    code,
    encoding === "UTF-8"
      ? "the file starts with a byte-order mark"
      : `the file is not UTF-8, and was read as ${encoding}`,
    { hint: "save it as UTF-8 without a byte-order mark", span: { start, end: start + 1 } },
  );
}
