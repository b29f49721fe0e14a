import type { Span } from "@pymeta/diagnostics";
import { decodeText, quote } from "@pymeta/diagnostics/internal";
import type { Tally } from "./tally.js";

/** One row of `RECORD`. A hash or size that is empty or malformed is absent. */
export interface RecordRow {
  /** With `/` between its segments. */
  path: string;
  /** The hash's algorithm, or `""` where the row leaves the hash out. */
  algorithm?: string;
  size?: number;
  span: Span;
}

/** The bits of each digest in `hashlib.algorithms_guaranteed`; 0 where the caller chooses. */
export const DIGEST_BITS: ReadonlyMap<string, number> = /* @__PURE__ */ new Map([
  ["md5", 128],
  ["sha1", 160],
  ["sha224", 224],
  ["sha256", 256],
  ["sha384", 384],
  ["sha512", 512],
  ["sha3_224", 224],
  ["sha3_256", 256],
  ["sha3_384", 384],
  ["sha3_512", 512],
  ["blake2s", 256],
  ["blake2b", 512],
  ["shake_128", 0],
  ["shake_256", 0],
]);

/** Splits text as Python's `csv.reader` does by default, leaving out empty lines. */
function* splitRows(text: string): Generator<[fields: string[], span: Span]> {
  const unquoted = /[^,\r\n]*/y;
  for (let at = text[0] === "\ufeff" ? 1 : 0; at < text.length; ) {
    const start = at;
    const fields: string[] = [];
    do {
      let field = "";
      for (let opened = false; text[at] === '"'; opened = true) {
        const close = text.indexOf('"', at + 1);
        const end = close < 0 ? text.length : close;
        field += (opened ? '"' : "") + text.slice(at + 1, end);
        at = Math.min(end + 1, text.length);
      }
      unquoted.lastIndex = at;
      const rest = unquoted.exec(text)?.[0] ?? "";
      fields.push(field + rest);
      at += rest.length;
    } while (text[at++] === ",");
    if (at - 1 > start) yield [fields, { start, end: at - 1 }];
  }
}

function describeBadHash(hash: string): string | undefined {
  const [, algorithm = "", digest = ""] = /^([^=]*)=(.*)$/s.exec(hash) ?? [];
  const bits = DIGEST_BITS.get(algorithm);
  if (bits === undefined) return "does not start with an algorithm that every Python has";
  const fits = bits === 0 || digest.length === Math.ceil(bits / 6);
  return fits && /^[\w-]+$/.test(digest) ? undefined : "is not URL-safe base64 without padding";
}

/** Reads the rows of a `RECORD`, and reports those that are malformed. */
export function parseRecord(tally: Tally, file: string, content: Uint8Array): RecordRow[] {
  const rows: RecordRow[] = [];
  const { text, encoding } = decodeText(content);
  if (encoding !== "UTF-8")
    tally.add("distribution/invalid-record", "RECORD is not UTF-8", { file });
  for (const [fields, span] of splitRows(text)) {
    const [path = "", hash = "", size = ""] = fields;
    const fault = (message: string, hint?: string): void =>
      tally.add("distribution/invalid-record", message, { hint, file, span });
    const row: RecordRow = { path: path.replaceAll("\\", "/"), span };
    if (path === "") {
      fault("the row has no path");
      continue;
    }
    rows.push(row);
    if (fields.length !== 3) {
      const hint = 'write "path,hash,size", with quotes around a path that has a comma';
      fault(
        `the row for ${quote(path)} has ${fields.length < 3 ? "fewer" : "more"} than 3 fields`,
        hint,
      );
      continue;
    }
    const problem = hash && describeBadHash(hash);
    if (problem) fault(`the hash ${quote(hash)} ${problem}`);
    else row.algorithm = hash.split("=", 1)[0];
    if (/^\d+$/.test(size)) row.size = Number(size);
    else if (size !== "") fault(`the size ${quote(size)} is not a number of bytes`);
  }
  return rows;
}
