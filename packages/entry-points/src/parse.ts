import type { Result, Span } from "@pymeta/diagnostics";
import { DEFAULT_MAX_BYTES, type Details, decodeText, Report } from "@pymeta/diagnostics/internal";
import type { EntryPoint, ParsedEntryPoint } from "./model.js";
import { RULES } from "./rules.js";
import { type PlacedEntryPoint, readSections } from "./sections.js";
import { checkEntryPoints, type EntryPointOptions } from "./validate.js";

/** How strictly to judge, and how much to read. */
export interface ParseEntryPointsOptions extends EntryPointOptions {
  /** The longest input, in bytes or for text in UTF-16 units. Default: 64 MiB. */
  maxBytes?: number;
}

/** Reads and checks an `entry_points.txt`, in the file's order. Spans are offsets in its text. */
export function parseEntryPoints(
  input: string | Uint8Array,
  { role, maxBytes = DEFAULT_MAX_BYTES }: ParseEntryPointsOptions = {},
): Result<ParsedEntryPoint[]> {
  const report = new Report(RULES, role);
  if (input.length > maxBytes) {
    const message = `the file is larger than the limit of ${maxBytes} bytes (maxBytes)`;
    report.add("entry-point/limit-exceeded", message);
    return report.failure();
  }

  const { text, encoding } = decodeText(input);
  const hint = "save it as UTF-8 without a byte-order mark";
  if (encoding !== "UTF-8") {
    report.add("entry-point/encoding", `the file is not UTF-8; it was read as ${encoding}`, {
      hint,
    });
  } else if (text[0] === "\ufeff") {
    const span = { start: 0, end: 1 };
    report.add("entry-point/encoding", "the file starts with a byte-order mark", { hint, span });
  }

  const entries = readSections(text, report);
  const place = (index: number, key: keyof EntryPoint, { start, end }: Span): Details => {
    const offset = (entries[index] as PlacedEntryPoint).starts[key];
    return { span: { start: start + offset, end: end + offset } };
  };
  const entryPoints = checkEntryPoints(entries, report, place);
  report.diagnostics.sort((a, b) => (a.span?.start ?? 0) - (b.span?.start ?? 0));
  return report.result(entryPoints);
}
