import picocolors from "picocolors";
import type { Output } from "../output.js";

/** Functions that colour text, or leave it plain. */
export type Colors = ReturnType<typeof picocolors.createColors>;

/** Colours for an output: real ones only on a terminal that wants them. */
export function colorsFor(output: Output): Colors {
  const { NO_COLOR, TERM } = process.env;
  return picocolors.createColors(output.isTerminal && !NO_COLOR && TERM !== "dumb");
}
