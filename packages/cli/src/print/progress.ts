import { stderr } from "../output.js";
import { printable } from "./escape.js";

const CLEAR_LINE = "\r\x1b[K";
const INTERVAL_MS = 100;

/** A line on standard error that is redrawn as work goes on. Off a terminal it prints nothing. */
export class Progress {
  private readonly isWanted = stderr.isTerminal && process.env.TERM !== "dumb";
  private isShown = false;
  private drawnAt = 0;

  /** Redraws the line, unless it was only just drawn. */
  update(text: () => string): void {
    if (!this.isWanted || Date.now() - this.drawnAt < INTERVAL_MS) return;
    this.drawnAt = Date.now();
    this.isShown = true;
    stderr.write(CLEAR_LINE + printable(text()).slice(0, (process.stderr.columns || 80) - 1));
  }

  /** Takes the line away, before other output or at the end. */
  clear(): void {
    if (this.isShown) stderr.write(CLEAR_LINE);
    this.isShown = false;
  }
}
