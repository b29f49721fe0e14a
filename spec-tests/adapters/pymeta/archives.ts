import { deflateRawSync, gzipSync } from "node:zlib";

/** One member of an archive to pack. */
export interface PackedMember {
  name: string | Uint8Array;
  content?: string | Uint8Array;
  type?: "file" | "directory" | "symlink" | "hardlink" | "device" | "fifo";
  target?: string;
  /** ZIP: the compression method, 8 by default. Any other is written without compressing. */
  method?: number;
  /** ZIP: the general-purpose flags, by default only the one for UTF-8. */
  flags?: number;
}

/** Little-endian fields, each given as its width in bytes and its value. */
function fields(...pairs: [width: 2 | 4 | 8, value: number][]): Buffer {
  return Buffer.concat(
    pairs.map(([width, value]) => {
      const bytes = Buffer.alloc(8);
      bytes.writeBigUInt64LE(BigInt(value));
      return bytes.subarray(0, width);
    }),
  );
}

const UNKNOWN = 0xffffffff;

/** Packs a ZIP archive with exactly these members, however wrong. */
export function packZip(members: readonly PackedMember[], zip64: boolean = false): Buffer {
  const locals: Buffer[] = [];
  const directory: Buffer[] = [];
  let offset = 0;
  for (const { name, content = "", type, target, method = 8, flags = 0x800 } of members) {
    const raw = Buffer.from(target ?? content);
    const path = Buffer.from(type === "directory" ? `${name}/` : name);
    const data = method === 8 ? deflateRawSync(raw) : raw;
    // A gzip stream ends with the CRC-32 of its content, then its size.
    const checksum = gzipSync(raw, { level: 0 }).subarray(-8, -4);
    const extra = zip64 ? fields([2, 1], [2, 16], [8, raw.length], [8, data.length]) : Buffer.of();
    const header = Buffer.concat([
      fields([2, zip64 ? 45 : 20], [2, flags], [2, method], [2, 0], [2, 33]),
      checksum,
      fields([4, zip64 ? UNKNOWN : data.length], [4, zip64 ? UNKNOWN : raw.length]),
      fields([2, path.length], [2, extra.length]),
    ]);
    const mode = type === "symlink" ? 0o120777 : type === "directory" ? 0o40755 : 0o100644;
    const place = fields([2, 0], [2, 0], [2, 0], [4, mode * 0x10000], [4, offset]);
    directory.push(
      Buffer.concat([fields([4, 0x02014b50], [2, 0x314]), header, place, path, extra]),
    );
    const local = Buffer.concat([fields([4, 0x04034b50]), header, path, extra, data]);
    locals.push(local);
    offset += local.length;
  }
  const listing = Buffer.concat(directory);
  const count = zip64 ? 0xffff : members.length;
  const end64 = Buffer.concat([
    fields([4, 0x06064b50], [8, 44], [2, 45], [2, 45], [8, 0]),
    fields([8, members.length], [8, members.length], [8, listing.length], [8, offset]),
    fields([4, 0x07064b50], [4, 0], [8, offset + listing.length], [4, 1]),
  ]);
  const end = Buffer.concat([
    fields([4, 0x06054b50], [4, 0], [2, count], [2, count], [4, listing.length]),
    fields([4, zip64 ? UNKNOWN : offset], [2, 0]),
  ]);
  return Buffer.concat([...locals, listing, ...(zip64 ? [end64] : []), end]);
}

const TYPE_FLAGS = {
  file: "0",
  hardlink: "1",
  symlink: "2",
  device: "3",
  directory: "5",
  fifo: "6",
};

/** A tar header with its content, padded to whole blocks. */
export function packTarEntry(
  name: Buffer,
  flag: string,
  data: Buffer,
  target: string = "",
): Buffer {
  const entry = Buffer.alloc(512 + Math.ceil(data.length / 512) * 512);
  name.copy(entry, 0, 0, 100);
  entry.write("0000644", 100);
  entry.write(data.length.toString(8).padStart(11, "0"), 124);
  entry.write(`        ${flag}${target}`, 148);
  entry.write("ustar\x0000", 257);
  const checksum = entry.subarray(0, 512).reduce((sum, byte) => sum + byte, 0);
  entry.write(`${checksum.toString(8).padStart(6, "0")}\0`, 148);
  data.copy(entry, 512);
  return entry;
}

/** Packs a tar archive with exactly these members. A long name goes in a pax or a GNU header. */
export function packTar(members: readonly PackedMember[], format: "pax" | "gnu" = "pax"): Buffer {
  const entries = members.flatMap(({ name, content = "", type = "file", target }) => {
    const path = Buffer.from(name);
    const entry = packTarEntry(path, TYPE_FLAGS[type], Buffer.from(content), target);
    if (path.length <= 100) return [entry];
    if (format === "gnu") return [packTarEntry(Buffer.from("././@LongLink"), "L", path), entry];
    const rest = " path=\n".length + path.length;
    const length = rest + String(rest + String(rest).length).length;
    return [packTarEntry(Buffer.from("pax"), "x", Buffer.from(`${length} path=${path}\n`)), entry];
  });
  return Buffer.concat([...entries, Buffer.alloc(1024)]);
}
