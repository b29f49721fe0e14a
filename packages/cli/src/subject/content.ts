import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { decodeText } from "@pymeta/diagnostics/internal";

/** The path that stands for standard input. */
export const STDIN = "-";

/** What a file holds. */
export type Kind = "archive" | "toml" | "json" | "metadata";

const CHUNK = 65_536;
const LARGEST_PIPED_ARCHIVE = 2 ** 31;

function isArchive(bytes: Uint8Array): boolean {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  return start === "PK\x03\x04" || start.startsWith("\x1f\x8b");
}

/** The kind that a file's name promises, if it promises one. */
export function kindOfName(name: string): Kind | undefined {
  if (/\.(?:whl|egg|zip|tar|tgz|tbz|txz|tar\.\w+)$/i.test(name)) return "archive";
  if (/\.toml$/i.test(name)) return "toml";
  if (/\.json$/i.test(name)) return "json";
  return /(?:^|[\\/.])(?:METADATA|PKG-INFO)$/i.test(name) ? "metadata" : undefined;
}

/** The kind of content that has no telling name. */
export function kindOfContent(bytes: Uint8Array): Kind {
  if (isArchive(bytes)) return "archive";
  const lines = decodeText(bytes.subarray(0, CHUNK)).text.split(/[\r\n]/);
  const first =
    lines.map((line) => line.trim()).find((line) => line && !line.startsWith("#")) ?? "";
  if (first.startsWith("{")) return "json";
  return /^(?:\[[\w"' .[-]+\]|[\w"'.-]+ *=)/.test(first) ? "toml" : "metadata";
}

function readChunk(descriptor: number, size: number): Buffer {
  const chunk = Buffer.allocUnsafe(size);
  for (;;) {
    try {
      return chunk.subarray(0, readSync(descriptor, chunk));
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EOF") return chunk.subarray(0, 0);
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

/** Reads a file or standard input, but little more than `maxBytes`, so that an endless one ends. */
export function readContent(path: string, maxBytes: number): Uint8Array {
  const descriptor = path === STDIN ? 0 : openSync(path, "r");
  try {
    const stats = fstatSync(descriptor);
    const size = stats.isFile() ? stats.size : 0;
    const first = readChunk(descriptor, size > 0 ? Math.min(size, maxBytes + 1) : CHUNK);
    if (first.length === size) return first;

    const limit = isArchive(first) ? LARGEST_PIPED_ARCHIVE : maxBytes;
    const chunks = [first];
    for (let total = first.length; total <= limit; ) {
      const chunk = readChunk(descriptor, CHUNK);
      if (chunk.length === 0) break;
      chunks.push(Buffer.from(chunk));
      total += chunk.length;
    }
    return Buffer.concat(chunks);
  } finally {
    if (descriptor !== 0) closeSync(descriptor);
  }
}
