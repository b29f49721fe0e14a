import {
  Z_NO_FLUSH,
  Z_OK,
  Z_STREAM_END,
  ZStream,
  zlibInflate,
  zlibInflateInit2,
  zlibInflateReset,
} from "pako";
import { Failure } from "../failure.js";
import { corrupt, truncated } from "./archive.js";
import { type RangeSource, readChunks } from "./source.js";

/** A gzip file is cut short or corrupt, but for so many bytes at its start, which are whole members. */
export class GzipFailure extends Failure {
  constructor(
    { code, message, hint }: Failure,
    readonly intact: number,
  ) {
    super(code, message, hint);
  }
}

/** zlib's `windowBits` for a window of any size inside gzip's header and trailer. */
const GZIP = 15 + 16;
const CHUNK = 64 * 1024;
const MOST_BUSY_MS = 50;

function renewOutput(stream: ZStream): void {
  stream.output = new Uint8Array(CHUNK);
  stream.next_out = 0;
  stream.avail_out = CHUNK;
}

/** Passes over zeros, and tells whether any input is left. */
function skipPadding(stream: ZStream): boolean {
  while (stream.avail_in > 0 && stream.input[stream.next_in] === 0) {
    stream.next_in++;
    stream.avail_in--;
  }
  return stream.avail_in > 0;
}

/** Inflates a gzip file as Python does: every member, each with its checksum, and zeros after any. */
export async function* gunzip(source: RangeSource): AsyncGenerator<Uint8Array, void> {
  const stream = new ZStream();
  zlibInflateInit2(stream, GZIP);
  renewOutput(stream);
  let offset = 0;
  let intact = 0;
  let inMember = true;
  let rested = Date.now();

  for await (const input of readChunks(source)) {
    offset += input.length;
    stream.input = input;
    stream.next_in = 0;
    stream.avail_in = input.length;
    while (stream.avail_in > 0) {
      // Bytes in memory never make us wait, so a large archive would hold up the caller's other work.
      if (Date.now() - rested > MOST_BUSY_MS) {
        await new Promise((resolve) => setTimeout(resolve));
        rested = Date.now();
      }
      if (!inMember && !skipPadding(stream)) break;
      const status = zlibInflate(stream, Z_NO_FLUSH);
      inMember = status === Z_OK;
      if (status === Z_STREAM_END) {
        intact = offset - stream.avail_in;
        zlibInflateReset(stream);
      } else if (!inMember) {
        throw new GzipFailure(corrupt("the gzip stream", stream.msg), intact);
      }
      if (stream.avail_out === 0) {
        yield stream.output;
        renewOutput(stream);
      }
    }
  }
  if (stream.next_out > 0) yield stream.output.subarray(0, stream.next_out);
  if (inMember) throw new GzipFailure(truncated("its gzip stream does not end"), intact);
}
