import { gzipSync } from "node:zlib";
import { decodeText } from "@pymeta/diagnostics/internal";
import { readDistribution } from "@pymeta/distribution";
import { PYPI } from "@pymeta/distribution/pypi";
import { packTar, packZip } from "../../../spec-tests/adapters/pymeta/archives.js";
import { checkDiagnostics, checked } from "../invariants.js";
import { parseListing } from "../members.js";
import type { Target } from "./target.js";

const BLOCK = 512;
const OPTIONS = [{}, { index: PYPI }, { metadataOnly: true }];

async function read(bytes: Uint8Array, filename?: string): Promise<void> {
  const options = { ...OPTIONS[bytes.length % OPTIONS.length], filename };
  const { value, diagnostics } = checked(await readDistribution(bytes, options));
  for (const diagnostic of diagnostics) {
    const source = value?.sources.get(diagnostic.file ?? "");
    if (source) checkDiagnostics([diagnostic], decodeText(source).text);
  }
}

/** Gives each tar header its right checksum, so that a mutated field is read and not just refused. */
function mendChecksums(input: Buffer): Buffer {
  const tar = Buffer.from(input);
  for (let at = 0; at + BLOCK <= tar.length; at += BLOCK) {
    const header = tar.subarray(at, at + BLOCK);
    if (header.toString("latin1", 257, 262) !== "ustar") continue;
    const sum = header.fill(" ", 148, 156).reduce((total, byte) => total + byte, 0);
    header.write(`${sum.toString(8).padStart(6, "0")}\0`, 148);
  }
  return tar;
}

/** The archive reader, mutated at three depths: members, tar blocks, and the bytes of the file. */
export const ARCHIVE_TARGETS: Record<string, Target> = {
  members(input: Buffer): Promise<void> {
    const { filename, members } = parseListing(input);
    return read(filename.endsWith("gz") ? gzipSync(packTar(members)) : packZip(members), filename);
  },
  tar: (input: Buffer): Promise<void> => read(gzipSync(mendChecksums(input))),
  archive: (input: Buffer): Promise<void> => read(input),
};
