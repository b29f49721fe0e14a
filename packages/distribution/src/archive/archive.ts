import { escapeControls } from "@pymeta/diagnostics/internal";
import { Failure } from "../failure.js";
import type { Settings } from "../options.js";
import type { Store } from "../store.js";

/** The containers that are read. */
export type Format = "zip" | "tar.gz" | "tar";

/** One entry of an archive. */
export interface Member {
  /** As stored. */
  name: string;
  /** Where it is unpacked to: no empty or `.` segments, and no slash at either end. */
  path: string;
  type: "file" | "directory" | "symlink" | "hardlink" | "special";
  size: number;
  /** Of a link in a tar archive. */
  target?: string;
  /** Whether the stored name is not UTF-8. */
  misencoded?: boolean;
  /** A way of packing that PyPI refuses, worded to follow the member's name. */
  oddity?: string;
}

/** A listed archive, whose members are read by `path`. Of two with one path, the last counts. */
export interface Archive extends Store {
  format: Format;
  size: number;
  members: Member[];
  /** What is odd about the archive as a whole, such as "data after its end". */
  irregularities: string[];
}

/** What to hold on to while an archive is listed, before its metadata says what is needed. */
export interface Foresight {
  /** `needed` members get room before `likely` ones. A wrong guess only costs a second pass. */
  rank(path: string): "needed" | "likely" | undefined;
  /** Whether nothing after this member is of interest. */
  isLast(path: string): boolean;
}

/** What `Member.path` is for a stored name. */
export function toPath(name: string): string {
  if (!/(?:^|\/)\.?(?:\/|$)/.test(name)) return name;
  return name
    .split("/")
    .filter((segment) => segment !== "" && segment !== ".")
    .join("/");
}

/** The most bytes that the names of the members, or a ZIP file's directory, may take. */
export function directoryLimit({ maxMembers }: Settings): number {
  return Math.max(maxMembers * 256, 2 ** 20);
}

/** The failure for a list of members past `directoryLimit`. */
export function directoryTooLarge({ maxMembers }: Settings): Failure {
  const message = `the list of members is larger than maxMembers (${maxMembers}) allows`;
  return new Failure("archive/limit-exceeded", message);
}

/** Adds a member to the list, unless that passes `maxMembers`. */
export function addMember(members: Member[], member: Member, { maxMembers }: Settings): void {
  if (members.push(member) <= maxMembers) return;
  const message = `the archive has more members than maxMembers (${maxMembers})`;
  throw new Failure("archive/limit-exceeded", message);
}

const DAMAGE_HINT = "download or build it again";

/** The failure for an archive that ends early. */
export function truncated(sign: string): Failure {
  return new Failure("archive/truncated", `the archive is cut short: ${sign}`, DAMAGE_HINT);
}

/** The failure for an archive, or a part of one, that a library refuses for this cause. */
export function corrupt(subject: string, cause: string): Failure {
  const message = `${subject} is corrupt: ${escapeControls(cause)}`;
  return new Failure("archive/corrupt", message, DAMAGE_HINT);
}
