import type { ParsedTarEntry, TarHeader } from "modern-tar";
import { Failure, messageOf } from "../failure.js";
import { corrupt, type Member, toPath, truncated } from "./archive.js";
import { gunzip } from "./gzip.js";
import { type RangeSource, readChunks, toStream } from "./source.js";

/** What one pass over a tar archive reads. */
export interface TarFile {
  source: RangeSource;
  gzip: boolean;
  /** Off only once a strict pass has reached the end marker, and found data behind it. */
  strict: boolean;
  maxInflatedBytes: number;
}

/** A member, whose content can be had until the next one is asked for. */
export interface TarEntry {
  member: Member;
  read(): Promise<Uint8Array>;
}

/** There is data behind the two empty blocks that end a tar archive. */
export class PaddingFailure extends Failure {}

const TYPES: Readonly<Record<string, Member["type"]>> = {
  file: "file",
  directory: "directory",
  symlink: "symlink",
  link: "hardlink",
};

function toMember({ name, type = "file", size, linkname, pax = {} }: TarHeader): Member {
  const member: Member = { name, path: toPath(name), type: TYPES[type] ?? "special", size };
  if (type === "symlink" || type === "link") member.target = linkname ?? "";
  if (name.includes("\ufffd")) member.misencoded = true;
  if (Object.keys(pax).some((key) => key.startsWith("GNU.sparse."))) member.oddity = "is sparse";
  return member;
}

function tooLarge({ maxInflatedBytes }: TarFile): Failure {
  const message = `the archive inflates to more than maxInflatedBytes (${maxInflatedBytes})`;
  return new Failure("archive/limit-exceeded", message);
}

async function* readBlocks(file: TarFile): AsyncGenerator<Uint8Array, void> {
  let inflated = 0;
  for await (const chunk of file.gzip ? gunzip(file.source) : readChunks(file.source)) {
    inflated += chunk.length;
    if (inflated > file.maxInflatedBytes) throw tooLarge(file);
    yield chunk;
  }
}

async function readBody({ header, body }: ParsedTarEntry): Promise<Uint8Array> {
  const content = new Uint8Array(header.size);
  const reader = body.getReader();
  for (let filled = 0, next = await reader.read(); !next.done; next = await reader.read()) {
    content.set(next.value, filled);
    filled += next.value.length;
  }
  return content;
}

// The library reads ahead, and cancelling this body would cut off that of a later member for good.
async function skipBody({ body }: ParsedTarEntry): Promise<void> {
  const reader = body.getReader();
  while (!(await reader.read()).done);
}

function explain(error: unknown, started: boolean): Failure {
  if (error instanceof Failure) return error;
  const cause = messageOf(error).replace(/\.$/, "");
  if (/EOF/.test(cause)) return new PaddingFailure("archive/corrupt", cause);
  if (!started && /checksum|number|truncated/.test(cause)) {
    const message = "the file is compressed with gzip, but holds no tar archive";
    return new Failure("archive/unknown-format", message);
  }
  if (/truncated/.test(cause)) return truncated("its last member is incomplete");
  return corrupt("the tar archive", cause.toLowerCase());
}

/** Streams through a tar archive until `visit` returns true. Nothing is held but what it keeps. */
export async function visitEntries(
  file: TarFile,
  visit: (entry: TarEntry) => Promise<boolean>,
): Promise<void> {
  const { createTarDecoder } = await import("modern-tar");
  const blocks = readBlocks(file);
  const decoder = createTarDecoder({ strict: file.strict });
  const entries = toStream(blocks).pipeThrough(decoder).getReader();
  let started = !file.gzip;
  try {
    for (let next = await entries.read(); !next.done; next = await entries.read()) {
      started = true;
      const entry = next.value;
      if (entry.header.size > file.maxInflatedBytes) throw tooLarge(file);
      const read = (): Promise<Uint8Array> => readBody(entry);
      if (await visit({ member: toMember(entry.header), read })) return;
      if (!entry.body.locked) await skipBody(entry);
    }
  } catch (error) {
    throw explain(error, started);
  } finally {
    await entries.cancel().catch(() => {});
    // The caller may close the source as soon as this returns.
    await blocks.return();
  }
}
