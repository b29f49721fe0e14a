import type { Field } from "./fields.js";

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
  // The spec's text says 7 spaces and a pipe, and its example has 8. A first line that starts with
  // a pipe shows that the pipes are the author's: a table, folded with 8 spaces.
  if (!/\n(?! {7}\|)/.test(folded)) return folded.replaceAll("\n       |", "\n");
  if (!/^\||\n(?! {8}\|)/.test(folded)) return folded.replaceAll("\n        |", "\n");

  // The writer's indent is the least on any line. A short line of only spaces was cut by an editor.
  const aligned = field.header.length + 2;
  const shorterThan = (width: number): boolean =>
    new RegExp(`\\n[ \\t]{0,${width - 1}}[^ \\t\\n]`).test(folded);
  let width = DISTUTILS_INDENT;
  while (width > 1 && shorterThan(width)) width--;
  if (
    width === DISTUTILS_INDENT &&
    !new RegExp(`\\n {${width},${aligned - 1}}(?! )`).test(folded) &&
    new RegExp(`\\n {${aligned}}(?! )`).test(folded)
  ) {
    width = aligned;
  }
  return folded.replace(new RegExp(`\\n[ \\t]{1,${width}}`, "g"), "\n");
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
