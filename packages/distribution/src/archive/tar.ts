import type { Settings } from "../options.js";
import { allow, type Contents } from "../store.js";
import {
  type Archive,
  addMember,
  directoryLimit,
  directoryTooLarge,
  type Foresight,
  type Member,
} from "./archive.js";
import { GzipFailure } from "./gzip.js";
import { indexMembers, resolvePath } from "./links.js";
import type { RangeSource } from "./source.js";
import { PaddingFailure, type TarEntry, type TarFile, visitEntries } from "./tar-entries.js";

/** The members, and the content of some. */
interface Listing {
  members: Member[];
  kept: Map<Member, Uint8Array>;
}

const ROOM = 16 * 2 ** 20;

async function list(file: TarFile, settings: Settings, foresight: Foresight): Promise<Listing> {
  const listing: Listing = { members: [], kept: new Map() };
  const room = { needed: ROOM, likely: ROOM };
  let nameBytes = 0;
  await visitEntries(file, async ({ member, read }: TarEntry): Promise<boolean> => {
    addMember(listing.members, member, settings);
    nameBytes += member.name.length + (member.target?.length ?? 0);
    if (nameBytes > directoryLimit(settings)) throw directoryTooLarge(settings);
    if (member.type !== "file") return false;
    const rank = foresight.rank(member.path);
    if (rank && member.size <= Math.min(room[rank], settings.maxBytes)) {
      // An empty array has a cost too.
      room[rank] -= member.size + 512;
      listing.kept.set(member, await read());
    }
    return foresight.isLast(member.path);
  });
  return listing;
}

/** Lists the archive again without the stray data, if that is what made the first pass fail. */
async function listLeniently(
  file: TarFile,
  irregularities: string[],
  pass: () => Promise<Listing>,
): Promise<Listing> {
  try {
    return await pass();
  } catch (error) {
    const { source } = file;
    const trailing = "data after its gzip stream";
    if (error instanceof PaddingFailure && file.strict) {
      file.strict = false;
      irregularities.push("data after its end marker");
      return listLeniently(file, irregularities, pass);
    }
    if (!(error instanceof GzipFailure) || irregularities.includes(trailing)) throw error;
    if (error.intact === 0) throw error;
    // What follows the whole members is stray only if they hold the tar archive to its end marker.
    file.source = { size: error.intact, read: source.read.bind(source) };
    irregularities.push(trailing);
    return listLeniently(file, irregularities, pass).catch(() => Promise.reject(error));
  }
}

/** A second pass, as far as the last of the members that the first did not keep. */
async function fetchMissed(file: TarFile, listing: Listing, missed: Set<Member>): Promise<void> {
  let position = 0;
  await visitEntries(file, async ({ read }: TarEntry): Promise<boolean> => {
    const member = listing.members[position++] as Member;
    if (missed.delete(member)) listing.kept.set(member, await read());
    return missed.size === 0;
  });
}

/** Lists a tar archive in one pass, keeping in bounded memory the members that look needed. */
export async function openTar(
  source: RangeSource,
  format: "tar.gz" | "tar",
  settings: Settings,
  foresight: Foresight,
): Promise<Archive> {
  const { maxInflatedBytes } = settings;
  const file: TarFile = { source, gzip: format === "tar.gz", strict: true, maxInflatedBytes };
  const irregularities: string[] = [];
  const listing = await listLeniently(file, irregularities, () => list(file, settings, foresight));
  const index = indexMembers(listing.members);

  async function read(files: readonly string[]): Promise<Contents> {
    const take = allow(settings.maxBytes);
    const found = files.flatMap((path) => {
      const member = index.byPath.get(resolvePath(index, path) ?? "");
      return member?.type === "file" ? [{ path, member, failure: take(path, member.size) }] : [];
    });
    const missed = found.filter(({ member, failure }) => !failure && !listing.kept.has(member));
    if (missed.length > 0) {
      await fetchMissed(file, listing, new Set(missed.map(({ member }) => member)));
    }
    const contents: Contents = new Map();
    for (const { path, member, failure } of found) {
      const content = failure ?? listing.kept.get(member);
      if (content) contents.set(path, content);
    }
    return contents;
  }

  return { format, size: source.size, members: listing.members, irregularities, read };
}
