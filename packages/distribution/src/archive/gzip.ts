import { escapeControls } from "@pymeta/diagnostics/internal";
import { Failure, messageOf } from "../failure.js";
import { truncated } from "./archive.js";
import { type RangeSource, readChunks, readRange } from "./source.js";

/** The platform's inflater gave up, after this many bytes. */
export class GzipFailure extends Failure {
  constructor(
    { code, message, hint }: Failure,
    readonly inflated: number,
  ) {
    super(code, message, hint);
  }
}

function explain(error: unknown): Failure {
  const cause = messageOf(Object(error).cause ?? error);
  if (/unexpected end|truncated|incomplete input/i.test(cause)) {
    return truncated("its gzip stream does not end");
  }
  const message = `the gzip stream is corrupt: ${escapeControls(cause)}`;
  return new Failure("archive/corrupt", message, "download or build it again");
}

/** Inflates a gzip file, and checks its checksum at the end. */
export async function* gunzip(source: RangeSource): AsyncGenerator<Uint8Array, void> {
  const { readable, writable } = new DecompressionStream("gzip");
  const reader: ReadableStreamDefaultReader<Uint8Array> = readable.getReader();
  const writer = writable.getWriter();
  let sourceFailure: Failure | undefined;

  // Piping would not do: on Node 20 it queues 16,384 chunks, whatever their size.
  const feed = async (): Promise<void> => {
    for await (const chunk of readChunks(source)) await writer.write(chunk);
    await writer.close();
  };
  const feeding = feed().catch((error: unknown) => {
    if (!(error instanceof Failure)) return;
    sourceFailure = error;
    return reader.cancel().catch(() => {});
  });

  let inflated = 0;
  try {
    for (;;) {
      const next = await reader.read().catch((error: unknown) => {
        throw new GzipFailure(explain(error), inflated);
      });
      if (sourceFailure) throw sourceFailure;
      if (next.done) return;
      inflated += next.value.length;
      yield next.value;
    }
  } finally {
    await reader.cancel().catch(() => {});
    await feeding;
  }
}

const SEARCHED = 64 * 1024;
const MOST_LOST = 2 ** 20;

/**
 * Where the gzip stream ends, if other bytes follow it. Python ignores those; inflaters fail, and
 * drop their last output. The stream ends with its inflated size, a whole number of tar blocks a
 * little past what came out. A wrong guess cannot pass the checksum.
 */
export async function findGzipEnd(
  source: RangeSource,
  inflated: number,
): Promise<number | undefined> {
  const start = Math.max(source.size - SEARCHED, 0);
  const tail = await readRange(source, start, SEARCHED);
  const view = new DataView(tail.buffer, tail.byteOffset, tail.length);
  let end: number | undefined;
  let least = MOST_LOST;
  // The ten bytes of a gzip header are mostly zeros, and no place for a trailer.
  for (let offset = 10; offset + 4 <= tail.length; offset++) {
    const size = view.getUint32(offset, true);
    const lost = (size - inflated) >>> 0;
    if (size === 0 || size % 512 !== 0 || lost >= least) continue;
    least = lost;
    end = start + offset + 4;
  }
  return end === source.size ? undefined : end;
}
