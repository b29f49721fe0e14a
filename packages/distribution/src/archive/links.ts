import type { Member } from "./archive.js";

/** An archive's members by path. Of two with one path, the last counts. */
export interface MemberIndex {
  byPath: Map<string, Member>;
  hasLinks: boolean;
}

// Linux follows 40 links and takes paths of 4,096 bytes. Past either, nothing can be opened.
const MOST_LINKS = 40;
const LONGEST_PATH = 4096;

/** Indexes the members. */
export function indexMembers(members: readonly Member[]): MemberIndex {
  const byPath = new Map<string, Member>();
  for (const member of members) byPath.set(member.path, member);
  return { byPath, hasLinks: members.some(({ target }) => target !== undefined) };
}

/** Whether a path starts at a root or a drive. */
export function isAbsolute(path: string): boolean {
  return /^(?:[\\/]|[A-Za-z]:)/.test(path);
}

/** Whether a path has a `..` segment, on any platform. */
export function hasParentSegment(path: string): boolean {
  return /(?<![^\\/])\.\.(?![^\\/])/.test(path);
}

/**
 * Where a path leads once the archive is unpacked, through `..` and links: `undefined` if out of
 * the destination. A loop of links ends at one of them.
 */
export function resolvePath(index: MemberIndex, path: string): string | undefined {
  if (!index.hasLinks && !path.includes("..")) return path;
  const pending = path.split(/[\\/]/).reverse();
  // Each entry is a whole path, so that no step has to join the segments before it.
  const trail: string[] = [];
  let links = MOST_LINKS;
  // Lookups stop when this runs out, so that the time stays linear whatever the links are.
  let work = LONGEST_PATH + 64 * path.length;
  for (let segment = pending.pop(); segment !== undefined; segment = pending.pop()) {
    if (segment === "" || segment === ".") continue;
    if (segment === "..") {
      if (trail.pop() === undefined) return undefined;
      continue;
    }
    const here = trail.length > 0 ? `${trail.at(-1)}/${segment}` : segment;
    work -= here.length;
    const link = work > 0 ? index.byPath.get(here) : undefined;
    if (link?.target === undefined || link.target.length > LONGEST_PATH || links-- === 0) {
      if (links < 0) return here;
      trail.push(here);
      continue;
    }
    if (isAbsolute(link.target)) return undefined;
    work -= link.target.length;
    if (link.type === "hardlink") trail.length = 0;
    pending.push(...link.target.split(/[\\/]/).reverse());
  }
  return trail.at(-1) ?? "";
}
