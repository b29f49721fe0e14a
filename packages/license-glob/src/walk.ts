import type { CompiledGlob, GlobSegment } from "./glob.js";
import { matchesSegment } from "./segment.js";

/** A place in a tree of files, real or made from a list of paths. */
export interface Entry {
  /** From the root, with forward slashes; empty for the root. */
  path: string;
  isFile: boolean;
  isDirectory: boolean;
  /** Whether the entry is itself a symbolic link. */
  isLink?: boolean;
  /** Whether the way from the root to it leads through a link. */
  isBehindLink?: boolean;
  /** What a directory holds, once it has been listed. */
  children?: Map<string, Entry>;
}

/** What one pattern came to. */
export interface Findings {
  /** Whatever the whole pattern matches, file or not. */
  matches: Entry[];
  /** The directories in which the last segment was tried. */
  reached: Entry[];
  /** The other directories that were searched. */
  passed: Entry[];
  /** Whether a directory that the pattern reaches could not be listed. */
  incomplete: boolean;
}

function candidates(
  segments: readonly GlobSegment[],
  positions: ReadonlySet<number>,
  children: Map<string, Entry>,
): Iterable<[string, Entry]> {
  const [first] = positions;
  const segment = segments[first as number];
  if (positions.size > 1 || segment?.type !== "name") return children;
  const child = children.get(segment.name);
  return child ? [[segment.name, child]] : [];
}

/**
 * Follows a pattern down a tree and fills `findings`. It yields each directory that it needs and
 * that has no `children` yet, for the caller to list. All the positions in the pattern that can
 * stand at a directory travel together, so each is visited once however many `**` there are.
 */
export function* walk(
  { segments }: CompiledGlob,
  root: Entry,
  findings: Findings,
): Generator<Entry> {
  const last = segments.length - 1;
  const queue: [Entry, Set<number>][] = [[root, new Set([0])]];
  for (const [directory, positions] of queue) {
    // `**` also stands for no directory at all.
    for (const at of positions) {
      if (at < last && segments[at]?.type === "recursive") positions.add(at + 1);
    }
    if (!directory.children) yield directory;
    if (!directory.children) {
      findings.incomplete = true;
      continue;
    }
    (positions.has(last) ? findings.reached : findings.passed).push(directory);

    for (const [name, child] of candidates(segments, positions, directory.children)) {
      let below: Set<number> | undefined;
      for (const at of positions) {
        const segment = segments[at] as GlobSegment;
        if (!matchesSegment(segment, name)) continue;
        if (at === last) findings.matches.push(child);
        const recursive = segment.type === "recursive";
        if (!child.isDirectory || (recursive ? child.isLink : at === last)) continue;
        below ??= new Set();
        below.add(recursive ? at : at + 1);
      }
      if (below) queue.push([child, below]);
    }
  }
}
