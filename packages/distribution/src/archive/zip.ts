import { quote } from "@pymeta/diagnostics/internal";
import type { Entry, FileEntry, Reader, ZipReader } from "@zip.js/zip.js/lib/zip-core-reader.js";
import { Failure, messageOf } from "../failure.js";
import type { Settings } from "../options.js";
import { allow, type Contents } from "../store.js";
import {
  type Archive,
  addMember,
  corrupt,
  directoryLimit,
  directoryTooLarge,
  type Foresight,
  type Member,
  toPath,
  truncated,
} from "./archive.js";
import { type RangeSource, readChunks, readRange, toStream } from "./source.js";

type Library = typeof import("@zip.js/zip.js/lib/zip-core-reader.js");

// One of the library's entries takes kilobytes, so few are kept.
const MOST_KEPT = 2000;

// Paths and duplicates are checked elsewhere. Workers would leave timers behind.
const OPTIONS = { filenameValidation: "tolerant", useWebWorkers: false, checkCrc32: true } as const;

const METHODS: Readonly<Record<number, string>> = {
  9: "Deflate64",
  12: "bzip2",
  14: "LZMA",
  93: "Zstandard",
};

function toReader(source: RangeSource, settings: Settings): Reader<unknown> {
  const reader = {
    size: source.size,
    readUint8Array(offset: number, length: number): Promise<Uint8Array> {
      const size = Math.min(length, source.size - offset);
      if (size > directoryLimit(settings)) throw directoryTooLarge(settings);
      return readRange(source, offset, length);
    },
    createReadable: ({ offset, size }: { offset: number; size: number }): ReadableStream =>
      toStream(readChunks(source, offset, offset + size)),
  };
  return reader as unknown as Reader<unknown>;
}

function foreignMethod({ compressionMethod: method }: Entry): string | undefined {
  if (method === 0 || method === 8) return undefined;
  return `is compressed with ${METHODS[method] ?? `method ${method}`}`;
}

function toMember(entry: Entry): Member {
  const name = entry.filename;
  // Installers go by the name alone, whatever the attributes say.
  const type = /[\\/]$/.test(name) ? "directory" : entry.symlink ? "symlink" : "file";
  const path = toPath(name.replaceAll("\\", "/"));
  const member: Member = { name, path, type, size: entry.uncompressedSize };
  if ((entry.filenameUTF8 ? /\ufffd/ : /\P{ASCII}/u).test(name)) member.misencoded = true;
  const oddity =
    foreignMethod(entry) ??
    (entry.bitFlag?.dataDescriptor ? "has a data descriptor" : entry.comment && "has a comment");
  if (oddity) member.oddity = oddity;
  return member;
}

function explainDamage(subject: string, error: unknown): Failure {
  if (error instanceof Failure) return error;
  const reason: unknown = Object(error).reason;
  const cause = typeof reason === "string" ? reason : messageOf(error).toLowerCase();
  return corrupt(subject, cause || "invalid compressed data");
}

async function inflateEntry(entry: Entry): Promise<Uint8Array | Failure> {
  const name = quote(entry.filename);
  const method = foreignMethod(entry);
  if (method) {
    const message = `${name} ${method}, which is not supported`;
    return new Failure("archive/unsupported-compression", message, "repack it with deflate");
  }
  try {
    const content = new Uint8Array(entry.uncompressedSize);
    let filled = 0;
    const write = (chunk: Uint8Array): void => {
      if (filled + chunk.length > content.length) throw new Error("Invalid uncompressed size");
      content.set(chunk, filled);
      filled += chunk.length;
    };
    await (entry as FileEntry).getData(new WritableStream({ write }), {
      checkLocalDirectory: true,
    });
    return content;
  } catch (error) {
    return explainDamage(name, error);
  }
}

function explain(library: Library, error: unknown, startsAsZip: boolean): Failure {
  const message = messageOf(error);
  if (message === library.ERR_ENCRYPTED_CENTRAL_DIRECTORY) {
    return new Failure("archive/encrypted", "the archive's directory is encrypted");
  }
  if (message !== library.ERR_EOCDR_NOT_FOUND) return explainDamage("the ZIP archive", error);
  return notZip(startsAsZip);
}

function notZip(startsAsZip: boolean): Failure {
  return startsAsZip
    ? truncated("the ZIP directory at its end is missing")
    : new Failure("archive/unknown-format", "the file is neither a ZIP nor a tar archive");
}

function listIrregularities(library: Library, zip: ZipReader<unknown>): string[] {
  const harmless = [
    library.WARNING_DUPLICATE_FILENAME,
    library.WARNING_UNSORTED_CENTRAL_DIRECTORY,
    library.WARNING_UNKNOWN_VERSION,
  ];
  const reasons = new Set((zip.warnings ?? []).map(({ reason }) => reason));
  return [...reasons].filter((reason) => !harmless.includes(reason));
}

/** Lists a ZIP archive from its directory. A member's data is touched only when it is read. */
export async function openZip(
  source: RangeSource,
  startsAsZip: boolean,
  settings: Settings,
  foresight: Foresight,
): Promise<Archive> {
  const SMALLEST_ZIP = 22;
  if (source.size < SMALLEST_ZIP) throw notZip(startsAsZip);
  const library = await import("@zip.js/zip.js/lib/zip-core-reader.js");
  const zip = new library.ZipReader(toReader(source, settings), OPTIONS);

  async function* list(): AsyncGenerator<[Member, Entry], void> {
    try {
      for await (const entry of zip.getEntriesGenerator()) yield [toMember(entry), entry];
    } catch (error) {
      throw explain(library, error, startsAsZip);
    }
  }

  const members: Member[] = [];
  const kept = new Map<string, Entry | undefined>();
  let room = MOST_KEPT;
  for await (const [member, entry] of list()) {
    if (entry.encrypted) {
      const message = `${quote(member.name)} is encrypted`;
      throw new Failure("archive/encrypted", message, "repack it without a password");
    }
    addMember(members, member, settings);
    if (member.type === "directory") continue;
    kept.set(member.path, foresight.rank(member.path) && room-- > 0 ? entry : undefined);
  }

  async function read(files: readonly string[]): Promise<Contents> {
    const contents: Contents = new Map();
    const take = allow(settings.maxBytes);
    const missed = new Set(files.filter((file) => kept.has(file) && !kept.get(file)));
    if (missed.size > 0) {
      for await (const [{ path, type }, entry] of list()) {
        if (type !== "directory" && missed.has(path)) kept.set(path, entry);
      }
    }
    for (const file of files) {
      const entry = kept.get(file);
      if (!entry) continue;
      contents.set(file, take(file, entry.uncompressedSize) ?? (await inflateEntry(entry)));
    }
    return contents;
  }

  const irregularities = listIrregularities(library, zip);
  return { format: "zip", size: source.size, members, irregularities, read };
}
