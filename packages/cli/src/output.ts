import { fstatSync, writeSync } from "node:fs";

/** Standard output or standard error. */
export interface Output {
  /** Whether a person is watching. */
  readonly isTerminal: boolean;
  /** Whether it is redirected to a file. */
  readonly isFile: boolean;
  /** Whether its reader has gone, as `head` does once it has enough. Writing then does nothing. */
  isClosed: boolean;
  write(text: string | Uint8Array): void;
}

// A blocking write holds a fast scan back for a slow reader, where a stream would queue it all in
// memory. It also spares loading Node's streams, which takes longer than checking a file.
function writeAll(descriptor: number, text: string | Uint8Array): "closed" | "written" {
  const bytes = typeof text === "string" ? Buffer.from(text) : text;
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EPIPE" || code === "EOF" || code === "ECONNRESET") return "closed";
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
  return "written";
}

function open(descriptor: number, stream: () => NodeJS.WriteStream): Output {
  const stats = fstatSync(descriptor);
  const isTerminal = stats.isCharacterDevice() && stream().isTTY === true;
  const output: Output = {
    isTerminal,
    isFile: stats.isFile(),
    isClosed: false,
    write(text) {
      // A Windows console needs the stream's own conversion of text.
      if (isTerminal) stream().write(text);
      else output.isClosed ||= writeAll(descriptor, text) === "closed";
    },
  };
  return output;
}

/** Where results go. */
export const stdout: Output = open(1, () => process.stdout);

/** Where progress goes, and the diagnostics of a command whose result is something else. */
export const stderr: Output = open(2, () => process.stderr);
