import type { Result, Span } from "@pymeta/diagnostics";
import {
  DEFAULT_MAX_BYTES,
  type Details,
  decodeText,
  Report,
  reportCrowding,
  reportEncoding,
  reportSize,
} from "@pymeta/diagnostics/internal";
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
  if (reportSize(report, "entry-point/limit-exceeded", input, maxBytes)) return report.failure();
  const decoded = decodeText(input);
  const { text } = decoded;
  if (reportCrowding(report, "entry-point/limit-exceeded", text, maxBytes)) return report.failure();
  reportEncoding(report, "entry-point/encoding", decoded);

  const entries = readSections(text, report);
  const place = (index: number, key: keyof EntryPoint, { start, end }: Span): Details => {
    const offset = (entries[index] as PlacedEntryPoint).starts[key];
    return { span: { start: start + offset, end: end + offset } };
  };
  const entryPoints = checkEntryPoints(entries, report, place);
  report.diagnostics.sort((a, b) => (a.span?.start ?? 0) - (b.span?.start ?? 0));
  return report.result(entryPoints);
}
