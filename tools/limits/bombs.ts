import { gzipSync } from "node:zlib";
import { parseCoreMetadata } from "@pymeta/core-metadata-parse";
import type { Diagnostic } from "@pymeta/diagnostics";
import { readDistribution } from "@pymeta/distribution";
import { parseEntryPoints } from "@pymeta/entry-points";
import { fromMetadataJson } from "@pymeta/metadata-json";
import { parsePyproject, projectToCoreMetadata } from "@pymeta/pyproject";
import { packTar, packTarEntry, packZip } from "../../spec-tests/adapters/pymeta/archives.js";

const MIB = 2 ** 20;
const CORE = "Metadata-Version: 2.5\nName: fern\nVersion: 1.0\n\n";
const SDIST = [
  { name: "fern-1.0/PKG-INFO", content: CORE },
  { name: "fern-1.0/pyproject.toml", content: "" },
];

function padded(start: string, size: number, filler: string = "a"): Buffer {
  const bytes = Buffer.alloc(size, filler);
  bytes.write(start);
  return bytes;
}

async function read(bytes: Uint8Array, metadataOnly: boolean = true): Promise<Diagnostic[]> {
  return (await readDistribution(bytes, { metadataOnly })).diagnostics;
}

/** A tar header that claims a size, in base 256 as GNU tar writes large ones. */
function claim(name: string, flag: string, size: number): Buffer {
  const header = packTarEntry(Buffer.from(name), flag, Buffer.of());
  header.fill(0, 124, 136).fill(" ", 148, 156).writeUInt8(0x80, 124);
  header.writeBigUInt64BE(BigInt(size), 128);
  const sum = header.reduce((total, byte) => total + byte, 0);
  header.write(`${sum.toString(8).padStart(6, "0")}\0`, 148);
  return header;
}

/** An sdist after an entry of so many zeros. Gzip streams can be joined, so it is quick to make. */
function afterZeros(flag: string, size: number, present: number = size): Buffer {
  const zeros = gzipSync(Buffer.alloc(16 * MIB));
  const body = Array.from({ length: present / (16 * MIB) }, () => zeros);
  return Buffer.concat([
    gzipSync(claim("fern-1.0/z", flag, size)),
    ...body,
    gzipSync(packTar(SDIST)),
  ]);
}

/** Files and archives that grow to a size, each read with the default limits. */
export const BOMBS = {
  METADATA: (size: number): Diagnostic[] => parseCoreMetadata(padded(CORE, size)).diagnostics,
  "pyproject.toml": (size: number): Diagnostic[] => parsePyproject(padded("#", size)).diagnostics,
  "METADATA.json": (size: number): Diagnostic[] =>
    fromMetadataJson(padded("{}", size, " ")).diagnostics,
  "entry_points.txt": (size: number): Diagnostic[] =>
    parseEntryPoints(padded("#", size)).diagnostics,
  readme(size: number): Diagnostic[] {
    const files = new Map([["a.md", padded("", size)]]);
    return projectToCoreMetadata({ name: "a", version: "1", readme: "a.md" }, { files })
      .diagnostics;
  },
  "METADATA in a wheel": (size: number): Promise<Diagnostic[]> =>
    read(packZip([{ name: "fern-1.0.dist-info/METADATA", content: padded(CORE, size) }])),
  "PKG-INFO in an sdist": (size: number): Promise<Diagnostic[]> =>
    read(gzipSync(packTar([{ name: "fern-1.0/PKG-INFO", content: padded(CORE, size) }]))),
  "a license file in an sdist": (size: number): Promise<Diagnostic[]> =>
    read(
      gzipSync(packTar([...SDIST, { name: "fern-1.0/LICENSE", content: padded("", size) }])),
      false,
    ),
  "lines in RECORD": (size: number): Promise<Diagnostic[]> =>
    read(
      packZip([
        { name: "fern-1.0.dist-info/METADATA", content: CORE },
        { name: "fern-1.0.dist-info/RECORD", content: "a\n".repeat(size) },
      ]),
      false,
    ),
  "understated size"(size: number): Promise<Diagnostic[]> {
    const zip = packZip([{ name: "fern-1.0.dist-info/METADATA", content: padded(CORE, size) }]);
    zip.writeUInt32LE(100, 22);
    zip.writeUInt32LE(100, zip.lastIndexOf("PK\x01\x02") + 24);
    return read(zip);
  },
  zeros: (size: number): Promise<Diagnostic[]> => read(afterZeros("0", size)),
  "claimed zeros": (size: number): Promise<Diagnostic[]> => read(afterZeros("0", size, 0)),
  "pax header": (size: number): Promise<Diagnostic[]> => read(afterZeros("x", size)),
  "long name": (size: number): Promise<Diagnostic[]> => read(afterZeros("L", size)),
  members(size: number): Promise<Diagnostic[]> {
    const entry = packTarEntry(Buffer.from("fern-1.0/a"), "5", Buffer.of());
    const run = (count: number): Buffer => gzipSync(Buffer.alloc(count * entry.length, entry));
    const others = size - SDIST.length;
    const runs: Buffer[] = Array(Math.floor(others / 10_000)).fill(run(10_000));
    return read(Buffer.concat([...runs, run(others % 10_000), gzipSync(packTar(SDIST))]));
  },
};
