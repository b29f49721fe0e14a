import { decodeText } from "@pymeta/diagnostics/internal";
import { type Finding, nameOf, type Source } from "../findings.js";
import type { Colors } from "./colors.js";
import { widthOf } from "./columns.js";
import { printable } from "./escape.js";

/** A longer line is shown as a window around the place. */
const WINDOW = 120;
const CONTEXT = 40;

const linesOf = new WeakMap<Source, string[]>();

function sourceLine(source: Source, line: number): string {
  let lines = linesOf.get(source);
  if (!lines) {
    lines = decodeText(source.content ?? "")
      .text.replace(/^\ufeff/, "")
      .split(/\r\n?|\n/);
    linesOf.set(source, lines);
  }
  return lines[line - 1] ?? "";
}

/** Moves a cut that would fall inside a surrogate pair. */
function snap(text: string, offset: number): number {
  return /[\udc00-\udfff]/.test(text.charAt(offset)) && offset > 0 ? offset - 1 : offset;
}

function excerpt({ source, line = 1, column = 1, endLine, endColumn = column }: Finding): {
  shown: string;
  indent: number;
  length: number;
} {
  const text = sourceLine(source, line);
  const start = column - 1;
  const from = text.length > WINDOW ? snap(text, Math.max(start - CONTEXT, 0)) : 0;
  const to = snap(text, from + WINDOW);
  const end = Math.min(endLine === line ? endColumn - 1 : text.length, to);
  const part = (stop: number): string =>
    printable((from > 0 ? "..." : "") + text.slice(from, stop).replaceAll("\t", "    "));
  const indent = widthOf(part(start));
  return {
    shown: part(to) + (to < text.length ? `... (${text.length - to} more characters)` : ""),
    indent,
    length: Math.max(widthOf(part(end)) - indent, 1),
  };
}

/** One diagnostic with its place, the line there, and its hint. */
export function formatFrame(finding: Finding, colors: Colors): string {
  const { severity, code, message, hint, source, line, column } = finding;
  const paint = severity === "error" ? colors.red : colors.yellow;
  const number = String(line ?? "").padStart(2);
  const margin = " ".repeat(number.length);
  const place = nameOf(source) + (line === undefined ? "" : `:${line}:${column}`);

  const lines = [
    colors.bold(`${paint(`${severity}[${code}]`)}: ${printable(message)}`),
    `${margin}${colors.cyan("-->")} ${printable(place)}`,
  ];
  if (line !== undefined) {
    const { shown, indent, length } = excerpt(finding);
    const bar = colors.cyan(`${margin} |`);
    lines.push(bar, `${colors.cyan(`${number} |`)} ${shown}`.trimEnd());
    lines.push(`${bar} ${" ".repeat(indent)}${paint("^".repeat(length))}`);
  }
  if (hint) lines.push(`${margin} ${colors.cyan("=")} ${colors.bold("hint")}: ${printable(hint)}`);
  return `${lines.join("\n")}\n`;
}
