import type { PackedMember } from "../../spec-tests/adapters/pymeta/archives.js";

const TYPES = ["file", "directory", "symlink", "hardlink", "device", "fifo"] as const;
const BETWEEN = "\n@@";

/** An archive before it is packed. */
export interface Listing {
  filename: string;
  members: PackedMember[];
}

/** Writes a listing as text that is still a listing after any mutation. */
export function formatListing({ filename, members }: Listing): Buffer {
  const parts = members.map(
    ({ type = "file", name, target, content = "" }) =>
      `${TYPES.indexOf(type)}${name}\n${target ?? content}`,
  );
  return Buffer.from([filename, ...parts].join(BETWEEN));
}

/** Reads any bytes as a listing: the file's name, then each member's type, name and content. */
export function parseListing(input: Buffer): Listing {
  const [filename = "", ...parts] = input.toString("latin1").split(BETWEEN);
  const members = parts.map((part): PackedMember => {
    const [head = ""] = part.split("\n", 1);
    const type = TYPES[Number(head[0])] ?? "file";
    const name = Buffer.from(head.slice(1, 60_000), "latin1");
    const content = Buffer.from(part.slice(head.length + 1), "latin1");
    if (type.endsWith("link")) return { name, type, target: content.toString("utf8", 0, 30) };
    return type === "file" ? { name, content } : { name, type };
  });
  return { filename, members };
}
