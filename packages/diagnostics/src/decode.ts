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

// Old tools joined a UTF-8 readme to a name in the author's code page. One such byte must not garble the rest.
function decodeLegacy(bytes: Uint8Array): DecodedText {
  // Unless it streams, Node 20 takes a short cut that reads 0x80 to 0x9F as Latin-1 controls.
  const legacy = new TextDecoder("windows-1252").decode(bytes, { stream: true });
  let text = "";
  let from = 0;
  // The runs that are UTF-8 have to outnumber the others, or be marked as that.
  let lead = 0;
  let strays = 0;
  let firstStray: number | undefined;
  for (const { 0: run, index } of legacy.matchAll(/[\x80-\uffff]+/g)) {
    text += legacy.slice(from, index);
    from = index + run.length;
    try {
      text += utf8.decode(bytes.subarray(index, from));
      lead++;
    } catch {
      if (++strays > MOST_STRAYS) break;
      firstStray ??= text.length;
      text += run;
    }
  }
  if (strays > MOST_STRAYS || (lead <= strays && !text.startsWith("\ufeff")))
    return { text: legacy, encoding: "Windows-1252" };
  return { text: text + legacy.slice(from), encoding: "mixed UTF-8 and Windows-1252", firstStray };
}

/** Decodes any bytes, and says how. Each format decides which encodings it allows. */
export function decodeText(input: string | Uint8Array): DecodedText {
  if (typeof input === "string") return { text: input, encoding: "UTF-8" };
  const mark = ((input[0] as number) << 8) | (input[1] as number);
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
