import { escapeControls } from "@pymeta/diagnostics/internal";

/** How much of each thing the page shows. All of the input is checked regardless. */
export const MOST = {
  problems: 200,
  summaryLines: 100,
  lineLength: 500,
  formLength: 100_000,
  sheetLength: 2_000_000,
  notes: 10,
} as const;

/** A number with its noun, as in "1 error" and "2,000 errors". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** One line of a package's text, short enough to show and with its control characters spelled out. */
export function shorten(line: string): string {
  const over = line.length - MOST.lineLength;
  const shown = escapeControls(line.slice(0, MOST.lineLength));
  return over > 0 ? `${shown}… (${counted(over, "more character")})` : shown;
}
