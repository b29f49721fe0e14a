// In the bundle, this stands in for `node:fs/promises`. Nothing else waits for this process, and
// loading that module and starting its threads takes longer than reading a project.
import {
  closeSync,
  fstatSync,
  lstatSync,
  openSync,
  readdirSync,
  readSync,
  realpathSync,
  type Stats,
  statSync,
} from "node:fs";

type Promised = typeof import("node:fs/promises");

/** The part of a `FileHandle` that pymeta's packages use. */
interface Handle {
  stat(): Promise<Stats>;
  read(
    buffer: Uint8Array,
    offset: number,
    length: number,
    position?: number,
  ): Promise<{ bytesRead: number }>;
  close(): Promise<void>;
}

function promised<T>(call: (...args: never[]) => unknown): T {
  return (async (...args: never[]): Promise<unknown> => call(...args)) as T;
}

export const lstat: Promised["lstat"] = promised(lstatSync);
export const stat: Promised["stat"] = promised(statSync);
export const readdir: Promised["readdir"] = promised(readdirSync);
// Only the native one resolves a link before the ".." that follows it.
export const realpath: Promised["realpath"] = promised(realpathSync.native);

/** Opens a file for reading. */
export async function open(path: string, flags: number): Promise<Handle> {
  const descriptor = openSync(path, flags);
  return {
    stat: async () => fstatSync(descriptor),
    read: async (buffer, offset, length, position) => ({
      bytesRead: readSync(descriptor, buffer, offset, length, position ?? null),
    }),
    close: async () => closeSync(descriptor),
  };
}
