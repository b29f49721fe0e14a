import type { Field } from "./fields.js";
import { isIndent } from "./headers.js";

const DISTUTILS_INDENT = 8;

/** Reads CRLF and CR as LF. */
export function normalizeLineEnds(text: string): string {
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}

/** Whether the field holds the author's own lines, which are folded to fit in a header. */
export function isFreeText(field: Field | undefined): boolean {
  return field?.key === "description" || field?.key === "license";
}

/** Undoes the folding of a free-text value, in whichever of the published styles it was folded. */
export function unfold(folded: string, field: Field): string {
  if (!/\n(?! {7}\|)/.test(folded)) return folded.replaceAll("\n       |", "\n");
  // The spec's example has 8 spaces before its pipes. Only a pipe with nothing after it tells
  // that from an author's table, folded with 8 spaces.
  if (!/\n(?! {8}\|)/.test(folded) && /\n {8}\|$/m.test(folded))
    return folded.replaceAll("\n        |", "\n");

  // The writer's indent is the least on any line. A short line of only spaces was cut by an editor.
  const lines = folded.split("\n");
  let least = folded.length;
  lines.forEach((line, index) => {
    let indent = 0;
    while (indent < least && isIndent(line, indent)) indent++;
    if (index > 0 && (indent < line.length || indent >= DISTUTILS_INDENT)) least = indent;
  });
  const width = least === field.header.length + 2 ? least : Math.min(least, DISTUTILS_INDENT);
  return lines.map((line, index) => (index > 0 ? line.slice(width) : line)).join("\n");
}

/** Folds free text with 8 spaces, as most tools expect, unless only the spec's pipes are unambiguous. */
export function fold(text: string, field: Field): string {
  const indented = text.replaceAll("\n", "\n        ");
  return unfold(indented, field) === text ? indented : text.replaceAll("\n", "\n       |");
}

/** The value of a header, from the text after its colon. */
export function readValue(raw: string, field: Field | undefined): string {
  const text = normalizeLineEnds(raw);
  if (!field || !isFreeText(field) || !text.includes("\n")) return text.trim();
  return unfold(text.replace(/^[ \t]+/, ""), field);
}
