import { escapeControls } from "@pymeta/diagnostics/internal";
import { Failure, messageOf } from "../failure.js";

/** A file that is read in pieces, such as one on disk or behind HTTP range requests. */
export interface RangeSource {
  size: number;
  /** Exactly `length` bytes from `offset`. The range is never empty, and never past `size`. */
  read(offset: number, length: number): Uint8Array | Promise<Uint8Array>;
}

/** What `readDistribution` reads from. */
export type DistributionSource = Uint8Array | ArrayBuffer | Blob | RangeSource;

/** Any source as one with ranged reads. */
export function toRangeSource(source: DistributionSource): RangeSource {
  if ("read" in source) return source;
  if ("size" in source) {
    const read = async (offset: number, length: number): Promise<Uint8Array> =>
      new Uint8Array(await source.slice(offset, offset + length).arrayBuffer());
    return { size: source.size, read };
  }
  // A Buffer's `slice` shares memory where a plain array's copies, so libraries get a plain one.
  const bytes = ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : new Uint8Array(source);
  const read = (offset: number, length: number): Uint8Array => bytes.slice(offset, offset + length);
  return { size: bytes.length, read };
}

/** Reads the part of a range that lies inside the source. */
export async function readRange(
  source: RangeSource,
  offset: number,
  wanted: number,
): Promise<Uint8Array> {
  const length = Math.min(wanted, source.size - offset);
  if (offset < 0 || !(length > 0)) return new Uint8Array();
  let bytes: Uint8Array;
  try {
    bytes = await source.read(offset, length);
  } catch (error) {
    const message = `the archive could not be read: ${escapeControls(messageOf(error))}`;
    throw new Failure("distribution/unreadable", message);
  }
  if (bytes.length === length) return new Uint8Array(bytes.buffer, bytes.byteOffset, length);
  const message = `the source gave ${bytes.length} bytes for the ${length} at offset ${offset}`;
  throw new Failure("distribution/unreadable", message);
}

/** The most that `readChunks` reads at once. */
export const READ_SIZE = 256 * 1024;

/** The bytes of a range, a piece at a time. */
export async function* readChunks(
  source: RangeSource,
  start: number = 0,
  end: number = source.size,
): AsyncGenerator<Uint8Array, void> {
  for (let offset = start; offset < end; offset += READ_SIZE) {
    yield await readRange(source, offset, Math.min(READ_SIZE, end - offset));
  }
}

/** A stream that asks for each chunk only when it is wanted. */
export function toStream(chunks: AsyncGenerator<Uint8Array, void>): ReadableStream<Uint8Array> {
  return new ReadableStream({
    async pull(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
      const next = await chunks.next();
      if (next.done) controller.close();
      else controller.enqueue(next.value);
    },
    async cancel(): Promise<void> {
      await chunks.return();
    },
  });
}
