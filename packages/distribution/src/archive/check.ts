import { quote, type Report } from "@pymeta/diagnostics/internal";
import type { Code } from "../rules.js";
import { Tally } from "../tally.js";
import type { Archive, Member } from "./archive.js";
import {
  hasParentSegment,
  indexMembers,
  isAbsolute,
  type MemberIndex,
  resolvePath,
} from "./links.js";

function describeIrregularPath(name: string): string | undefined {
  if (name.startsWith("/")) return "starts with a slash";
  if (hasParentSegment(name)) return 'has a ".." segment';
  if (name.includes("\\")) return "has a backslash";
  return /[^ -~\x80-\uffff]/.test(name) ? "has a control character" : undefined;
}

function escapes(index: MemberIndex, { name, path, target }: Member, isWheel: boolean): boolean {
  // Only for sdists does a spec say that leading slashes are dropped.
  if (isAbsolute(isWheel ? name : path)) return true;
  // A link is put in its directory, wherever it points itself.
  const place = target === undefined ? path : path.slice(0, path.lastIndexOf("/") + 1);
  return resolvePath(index, place) === undefined;
}

function checkLinks(tally: Tally, index: MemberIndex, members: readonly Member[]): void {
  let sorted: string[] | undefined;
  // A directory need not be a member of its own.
  const isDirectory = (path: string): boolean => {
    sorted ??= [...index.byPath.keys()].sort();
    let low = 0;
    for (let high = sorted.length; low < high; ) {
      const middle = (low + high) >> 1;
      if ((sorted[middle] as string) < `${path}/`) low = middle + 1;
      else high = middle;
    }
    return sorted[low]?.startsWith(`${path}/`) === true;
  };

  for (const { name, path, type, target } of members) {
    if (target === undefined) continue;
    const from = type === "hardlink" ? "" : path.slice(0, path.lastIndexOf("/") + 1);
    const end = isAbsolute(target) ? undefined : resolvePath(index, from + target);
    const link = `the link ${quote(name)} points to ${quote(target)}`;
    const hint = "leave it out, or pack the file itself";
    const member = end === undefined ? undefined : index.byPath.get(end);
    if (end === undefined) {
      tally.add("archive/escaping-link", `${link}, outside the archive`, { hint });
    } else if (member ? member.target !== undefined : end !== "" && !isDirectory(end)) {
      tally.add("archive/dangling-link", `${link}, which is not in the archive`, { hint });
    }
  }
}

/** Warns of what is odd about the archive as a whole. */
export function checkIrregularities(report: Report<Code>, archive: Archive): void {
  for (const irregularity of archive.irregularities) {
    report.add("archive/irregular", `the archive is irregular: ${irregularity}`, {
      hint: "build it again, and do not change it afterwards",
    });
  }
}

/** Checks what is wrong in any archive: paths that escape or repeat, bad links, special files. */
export function checkMembers(report: Report<Code>, archive: Archive, isWheel: boolean): void {
  const tally = new Tally(report);
  const index = indexMembers(archive.members);
  for (const member of archive.members) {
    const { name, type } = member;
    const irregularity = describeIrregularPath(name);
    if (escapes(index, member, isWheel)) {
      const message = `${quote(name)} would be unpacked outside the destination directory`;
      tally.add("archive/escaping-member", message);
    } else if (irregularity) {
      tally.add("archive/irregular-path", `the path ${quote(name)} ${irregularity}`);
    }
    if (member.misencoded) {
      tally.add("archive/path-encoding", `the path ${quote(name)} is not UTF-8`);
    }
    if (type === "special") {
      tally.add("archive/special-file", `${quote(name)} is a device or a pipe`);
    }
    const last = index.byPath.get(member.path) as Member;
    if (last !== member && (type !== "directory" || last.type !== "directory")) {
      const message = `${quote(name)} is in the archive more than once`;
      tally.add("archive/duplicate-member", message, { hint: "tools differ on which one counts" });
    }
  }
  if (index.hasLinks) checkLinks(tally, index, archive.members);
  tally.close();
}
