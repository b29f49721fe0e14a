import type { Report } from "./report.js";

/** Text with what its bytes turned out to be. */
export interface DecodedText {
  /** A byte-order mark stays, as U+FEFF, so that offsets agree with those in the file read as text. */
  text: string;
  /** `Windows-1252` stands for any bytes that are none of the others. */
  encoding: "UTF-8" | "UTF-16" | "Windows-1252";
}

const utf8 = /* @__PURE__ */ new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

// Bytes 0x80 to 0x9F. Node 20's own "windows-1252" decoder reads them as Latin-1 controls.
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** Decodes Windows-1252, which also reads all printable Latin-1. */
export function decodeWindows1252(bytes: Uint8Array): string {
  return new TextDecoder("windows-1252")
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80));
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
    // A UTF-8 byte-order mark is still one when the bytes after it are not UTF-8.
    const text = decodeWindows1252(input).replace(/^ï»¿/, "\ufeff");
    return { text, encoding: "Windows-1252" };
  }
}

/** Reports text that was not plain UTF-8, at the first character that shows it. */
export function reportEncoding<Code extends string>(
  report: Report<Code>,
  code: Code,
  { text, encoding }: DecodedText,
): void {
  if (encoding === "UTF-8" && !text.startsWith("\ufeff")) return;
  const start = text.search(/\P{ASCII}/u);
  report.add(
    code,
    encoding === "UTF-8"
      ? "the file starts with a byte-order mark"
      : `the file is not UTF-8, and was read as ${encoding}`,
    { hint: "save it as UTF-8 without a byte-order mark", span: { start, end: start + 1 } },
  );
}
