import {
  DEFAULT_MAX_BYTES,
  DEFAULT_MAX_DEPTH,
  decodeText,
  type Report,
  reportCrowding,
  reportEncoding,
  reportSize,
} from "@pymeta/diagnostics/internal";
import { parse, TomlError } from "smol-toml";
import type { Code } from "./rules.js";
import { syntaxHint } from "./toml-hints.js";
import { checkPortability } from "./toml-portability.js";

/** A TOML table. Dates are `Date` objects, and an integer past 2^53 is a `bigint`. */
export type Table = Record<string, unknown>;

/** How much a file may hold. */
export interface Limits {
  /** The size of the largest file; 64 MiB by default. */
  maxBytes?: number;
  /** How deep TOML values and keys, markers and license expressions may nest; 100 by default. */
  maxDepth?: number;
}

/** Parses with the settings under which smol-toml loses nothing. It throws on bad text. */
export function parseToml(text: string, maxDepth?: number): Table {
  return parse(text, { integersAsBigInt: "asNeeded", maxDepth });
}

function offsetOf(text: string, { line, column }: TomlError): number {
  let lineStart = 0;
  for (let passed = 1; passed < line; passed++) lineStart = text.indexOf("\n", lineStart) + 1;
  return Math.min(lineStart + column - 1, text.length);
}

function reportDepth(report: Report<Code>, maxDepth: number, start: number): undefined {
  const message = `the TOML nests deeper than the limit of ${maxDepth} levels (maxDepth)`;
  report.add("toml/limit-exceeded", message, { span: { start, end: start + 1 } });
}

function reportRefusal(report: Report<Code>, text: string, error: unknown, maxDepth: number): void {
  if (!(error instanceof TomlError)) {
    // The engine's own limits: the stack under a very high `maxDepth`, or the size of a `bigint`.
    report.add("toml/limit-exceeded", "a value is too deep or too large for JavaScript to hold");
    return;
  }
  const start = offsetOf(text, error);
  const reason = error.message.slice(error.message.indexOf(": ") + 2, error.message.indexOf("\n"));
  if (reason.includes("excessively nested")) {
    reportDepth(report, maxDepth, start);
    return;
  }
  const [rest = ""] = text.slice(start, start + 200).split(/\r?\n/, 1);
  const end = start + (/^(?:[\w.-]+|.)/u.exec(rest)?.[0].length ?? 0);
  const message = `invalid TOML: ${reason}`;
  report.add("toml/syntax", message, { hint: syntaxHint(reason, rest), span: { start, end } });
}

/** Decodes and parses a file. Nothing comes back when its syntax is bad or it passes a limit. */
export function readToml(
  input: string | Uint8Array,
  { maxBytes = DEFAULT_MAX_BYTES, maxDepth = DEFAULT_MAX_DEPTH }: Limits,
  report: Report<Code>,
): Table | undefined {
  if (reportSize(report, "toml/limit-exceeded", input, maxBytes)) return undefined;
  const decoded = decodeText(input);
  const { text, encoding } = decoded;
  if (reportCrowding(report, "toml/limit-exceeded", text, maxBytes)) return undefined;
  reportEncoding(report, encoding === "UTF-8" ? "toml/byte-order-mark" : "toml/encoding", decoded);
  if (text[0] === "\0" || text[1] === "\0" || text[2] === "\0") {
    const message = "the file has zero bytes, as UTF-16 and UTF-32 do";
    report.add("toml/encoding", message, { hint: "save it as UTF-8", span: { start: 0, end: 1 } });
    return undefined;
  }

  let document: Table;
  try {
    document = parseToml(text, maxDepth);
  } catch (error) {
    reportRefusal(report, text, error, maxDepth);
    return undefined;
  }
  const tooDeep = checkPortability(text, maxDepth, report);
  return tooDeep === undefined ? document : reportDepth(report, maxDepth, tooDeep);
}
