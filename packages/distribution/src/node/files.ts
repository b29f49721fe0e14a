import { constants } from "node:fs";
import { open } from "node:fs/promises";
import { join } from "node:path";
import { escapeControls, quote } from "@pymeta/diagnostics/internal";
import type { RangeSource } from "../archive/source.js";
import { Failure, messageOf } from "../failure.js";
import { allow, type Contents, type Store } from "../store.js";

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "it does not exist",
  ENOTDIR: "it does not exist",
  EACCES: "permission is denied",
  ELOOP: "its links form a loop",
};

/** The failure for an error of the file system. */
export function unreadable(path: string, error: unknown): Failure {
  const reason = REASONS[Object(error).code] ?? escapeControls(messageOf(error));
  return new Failure("distribution/unreadable", `${quote(path)} cannot be read: ${reason}`);
}

/** Lends a regular file as a source. Anything else is an error, and a FIFO does not block. */
export async function withFile<T>(
  path: string,
  use: (source: RangeSource) => Promise<T>,
): Promise<T> {
  const file = await open(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
  try {
    const stats = await file.stat();
    if (!stats.isFile()) throw new Error("it is not a regular file");
    const read = async (offset: number, length: number): Promise<Uint8Array> => {
      const bytes = new Uint8Array(length);
      for (let filled = 0; filled < length; ) {
        const { bytesRead } = await file.read(bytes, filled, length - filled, offset + filled);
        if (bytesRead === 0) return bytes.subarray(0, filled);
        filled += bytesRead;
      }
      return bytes;
    };
    return await use({ size: stats.size, read });
  } finally {
    await file.close();
  }
}

/** The files below a directory. */
export function directoryStore(directory: string, maxBytes: number): Store {
  async function read(files: readonly string[]): Promise<Contents> {
    const contents: Contents = new Map();
    const take = allow(maxBytes);
    for (const file of files) {
      const whole = async (source: RangeSource): Promise<Uint8Array | Failure> =>
        take(file, source.size) ?? source.read(0, source.size);
      try {
        contents.set(file, await withFile(join(directory, file), whole));
      } catch (error) {
        const absent = ["ENOENT", "ENOTDIR", "ENAMETOOLONG"].includes(Object(error).code);
        if (!absent) contents.set(file, unreadable(file, error));
      }
    }
    return contents;
  }
  return { read };
}
