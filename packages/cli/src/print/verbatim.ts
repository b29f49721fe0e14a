import { stderr, stdout } from "../output.js";
import { printableLines } from "./escape.js";

/**
 * Prints a file's worth of users' text. A program or a file gets it exactly; a terminal or the log
 * of GitHub Actions gets it escaped, with a note if that changed it.
 */
export function printVerbatim(text: string): void {
  const isWatched =
    stdout.isTerminal || (process.env.GITHUB_ACTIONS !== undefined && !stdout.isFile);
  const shown = isWatched ? printableLines(text.replaceAll("\r\n", "\n")) : text;
  stdout.write(shown);
  if (isWatched && shown !== text.replaceAll("\r\n", "\n")) {
    stderr.write("pymeta: control sequences were escaped; redirect to a file for the exact text\n");
  }
}
