import { quote } from "@pymeta/diagnostics/internal";
import { Failure } from "./failure.js";

/** The content of files, or why one could not be read. A file that does not exist has no entry. */
export type Contents = Map<string, Uint8Array | Failure>;

/** Where a distribution's files come from: an archive or a directory. */
export interface Store {
  /** Reads files that together have at most `maxBytes`. */
  read(files: readonly string[]): Promise<Contents>;
}

/** Takes a file's size off the allowance, or gives the failure if it does not fit. */
export type Allowance = (file: string, size: number) => Failure | undefined;

/** The allowance of one `read`. */
export function allow(maxBytes: number): Allowance {
  let left = maxBytes;
  return (file: string, size: number): Failure | undefined => {
    if (size > left) {
      const excess = size > maxBytes ? "is larger than" : "takes the license files past";
      const message = `${quote(file)} (${size} bytes) ${excess} maxBytes (${maxBytes})`;
      return new Failure("distribution/limit-exceeded", message);
    }
    left -= size;
    return undefined;
  };
}
