import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import type { Role } from "@pymeta/diagnostics";
import {
  type Distribution,
  parseSdistFilename,
  parseWheelFilename,
  readDistribution,
} from "@pymeta/distribution";
import { expandTags } from "@pymeta/distribution/internal";
import { openDistribution } from "@pymeta/distribution/node";
import type { Reply } from "../../../src/outcome.js";
import { type PackedMember, packTar, packZip } from "../archives.js";
import { type Content, contentOf, type Operations, replyOf } from "../operation.js";

type Member = { name: string } & (Content | Required<Pick<PackedMember, "type">>);

interface ArchiveInput {
  filename: string;
  format?: "zip" | "tar" | "tar.gz";
  members: Member[];
}

function toPacked(member: Member): PackedMember & { name: string } {
  return "type" in member ? member : { name: member.name, content: contentOf(member) };
}

function pack({ filename, format, members }: ArchiveInput): Uint8Array {
  const packed = members.map(toPacked);
  const chosen = format ?? (filename.endsWith(".tar.gz") ? "tar.gz" : "zip");
  if (chosen === "zip") return packZip(packed);
  return chosen === "tar" ? packTar(packed) : gzipSync(packTar(packed));
}

function shapeOf({ metadata, licenseFiles = [] }: Distribution): object {
  const declared = licenseFiles.flatMap(({ declaredAs, text }) =>
    declaredAs ? [[declaredAs, text]] : [],
  );
  return {
    name: metadata.name,
    version: metadata.version,
    license_files: Object.fromEntries(declared),
  };
}

async function readInstalled(
  input: { directory: string; members: Member[] },
  role: Role,
): Promise<Reply> {
  const site = await mkdtemp(join(tmpdir(), "pymeta-"));
  try {
    for (const { name, content = "" } of input.members.map(toPacked)) {
      await mkdir(dirname(join(site, name)), { recursive: true });
      await writeFile(join(site, name), content);
    }
    return replyOf(await openDistribution(join(site, input.directory), { role }), (installed) => ({
      ...shapeOf(installed),
      files: installed.files,
      installer: installed.installer,
      entry_points: installed.entryPoints?.map(({ group, name, value }) => [group, name, value]),
    }));
  } finally {
    await rm(site, { recursive: true });
  }
}

export const operations: Operations = {
  "filename.parse-wheel": ({ filename }: { filename: string }, role: Role) =>
    replyOf(parseWheelFilename(filename, { role }), (parts) => ({
      name: parts.name,
      version: parts.version,
      build: parts.build,
      tags: expandTags(parts),
    })),
  "filename.parse-sdist": ({ filename, name }: { filename: string; name?: string }, role: Role) =>
    replyOf(parseSdistFilename(filename, { name, role }), (parts) => parts),
  "distribution.read": async (input: ArchiveInput, role: Role) =>
    replyOf(await readDistribution(pack(input), { filename: input.filename, role }), shapeOf),
  "installed.read": readInstalled,
};
