import {
  decodeText,
  quote,
  type Report,
  reportCrowding,
  reportEncoding,
  reportSize,
} from "@pymeta/diagnostics/internal";
import type { Code } from "./rules.js";
import { scanJson } from "./scan.js";

function syntaxHint(text: string, at: number): string | undefined {
  const rest = text.slice(at, at + 3);
  if (rest === "```") return "remove the Markdown fence";
  if (/^(?:\/[/*]|#)/.test(rest)) return "remove the comment, as JSON has none";
  if (rest[0] === "'") return "write double quotes";
  const followsComma = /^[\]}]/.test(rest) && text.slice(0, at).trimEnd().endsWith(",");
  return followsComma ? "remove the comma before it" : undefined;
}

/** The value of a JSON file, or `undefined` after an error that says why it has none. */
export function readJsonText(
  report: Report<Code>,
  input: string | Uint8Array,
  { maxBytes, maxDepth }: { maxBytes: number; maxDepth: number },
): unknown {
  if (reportSize(report, "json/limit-exceeded", input, maxBytes)) return undefined;

  const decoded = decodeText(input);
  const { text } = decoded;
  if (reportCrowding(report, "json/limit-exceeded", text, maxBytes)) return undefined;
  const outerKeys = new Set<unknown>();
  const innerKeys = new Set<unknown>();
  const fault = scanJson(text, maxDepth, (kind, path, span) => {
    if (kind !== "key" || path.length > 2) return;
    if (path.length === 1 && innerKeys.size > 0) innerKeys.clear();
    const keys = path.length === 1 ? outerKeys : innerKeys;
    const known = keys.size;
    if (keys.add(path.at(-1)).size > known) return;
    report.add("json/duplicate-key", `the key ${quote(String(path.at(-1)))} stands twice`, {
      hint: "keep only one",
      span,
    });
  });
  if (fault) {
    const { span, expected } = fault;
    const found = span.start < text.length ? quote(text.charAt(span.start)) : "the end of the file";
    const hint = syntaxHint(text, span.start);
    if (expected) report.add("json/syntax", `expected ${expected}, found ${found}`, { hint, span });
    else report.add("json/limit-exceeded", `the nesting is past maxDepth (${maxDepth})`, { span });
    return undefined;
  }

  reportEncoding(report, "json/encoding", decoded);
  return JSON.parse(text.startsWith("\ufeff") ? text.slice(1) : text);
}
