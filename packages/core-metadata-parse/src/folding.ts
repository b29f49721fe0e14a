import { detach } from "@pymeta/diagnostics/internal";
import type { Field } from "./fields.js";

/** Reads CRLF and CR as LF. */
export function normalizeLineEnds(text: string): string {
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}

/** Whether the field holds the author's own lines, which are folded to fit in a header. */
export function isFreeText(
  field: Field | undefined,
): field is Field & { key: "description" | "license" } {
  return field?.key === "description" || field?.key === "license";
}

/** Whether the character at `offset` is a space or a tab. */
export function isIndent(text: string, offset: number): boolean {
  // Reading past the end of a string would cost this hot function its optimized code.
  const code = offset < text.length ? text.charCodeAt(offset) : 0;
  return code === 32 || code === 9;
}

/** Takes the writer's indent off the lines. It tries distutils' 8 first, which is nearly always right. */
function dedent(folded: string, field: Field, tried = 8): string {
  let text = "";
  let from = 0;
  let least = folded.length;
  for (let start = folded.indexOf("\n") + 1; start > 0; start = folded.indexOf("\n", start) + 1) {
    // One comparison is quicker than eight.
    let indent = folded.slice(start, start + 8) === "        " ? 8 : 0;
    while (indent < least && isIndent(folded, start + indent)) indent++;
    // The writer's indent is the least on any line. A short line of only spaces was cut by an editor.
    if (indent >= 8 || (folded[start + indent] ?? "\n") !== "\n") least = Math.min(least, indent);
    text += folded.slice(from, start);
    from = start + Math.min(indent, tried);
  }
  const width = least === field.header.length + 2 ? least : Math.min(least, 8);
  return width === tried ? detach(text + folded.slice(from)) : dedent(folded, field, width);
}

/** Undoes the folding of a free-text value, in whichever of the published styles it was folded. */
export function unfold(folded: string, field: Field): string {
  // The spec says 7 spaces and a pipe, but its example has 8. Only a pipe with nothing after it
  // tells that from an author's table, folded with 8 spaces.
  const isPiped =
    !/\n(?! {7}\|)/.test(folded) || (!/\n(?! {8}\|)/.test(folded) && /\n {8}\|$/m.test(folded));
  return isPiped ? folded.replace(/\n +\|/g, "\n") : dedent(folded, field);
}

/** Folds free text with 8 spaces, as most tools expect, unless only the spec's pipes are unambiguous. */
export function fold(text: string, field: Field): string {
  const indented = text.replace(/\n/g, "\n        ");
  return unfold(indented, field) === text ? indented : text.replace(/\n/g, "\n       |");
}

/** The value of a header, from the text after its colon. */
export function readValue(raw: string, field: Field | undefined): string {
  const text = normalizeLineEnds(raw);
  if (!isFreeText(field) || !text.includes("\n")) return text.trim();
  return unfold(text.replace(/^[ \t]+/, ""), field);
}
