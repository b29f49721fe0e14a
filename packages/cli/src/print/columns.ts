import { eastAsianWidth } from "get-east-asian-width";

/** How many columns of a terminal printable text takes. */
export function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  let width = 0;
  for (const character of text.replace(/[\p{M}\p{Cf}]/gu, "")) {
    width += eastAsianWidth(character.codePointAt(0) ?? 0);
  }
  return width;
}

/** A longer cell juts out, instead of pushing its whole column aside. */
const WIDEST_COLUMN = 48;

/** Lines up rows of printable cells. `paint` may colour a cell once it is padded. */
export function formatTable(
  rows: readonly (readonly string[])[],
  paint: (cell: string, row: number, column: number) => string = (cell) => cell,
): string {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, column) => {
      widths[column] = Math.max(widths[column] ?? 0, Math.min(widthOf(cell), WIDEST_COLUMN));
    });
  }
  const lines = rows.map((row, index) => {
    const cells = row.map((cell, column) => {
      const padding = " ".repeat(Math.max((widths[column] ?? 0) - widthOf(cell), 0));
      return (cell && paint(cell, index, column)) + padding;
    });
    return `${cells.join("  ").trimEnd()}\n`;
  });
  return lines.join("");
}

/** A count with its noun: "1 error", "2 errors". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
