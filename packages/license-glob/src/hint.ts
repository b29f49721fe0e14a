import { closest, quote } from "@pymeta/diagnostics/internal";
import type { GlobSegment } from "./glob.js";
import { parseGlob } from "./parse.js";
import { matchesSegment } from "./segment.js";
import type { Findings } from "./walk.js";

function lastSegment(pattern: string): GlobSegment | undefined {
  return parseGlob(pattern).value?.segments.at(-1);
}

/** Why a pattern found no file, as far as the directories that it searched can tell. */
export function hintForNoMatch(
  pattern: string,
  { matches, searched }: Findings,
): string | undefined {
  if (/(?:^|\/)\.?$/.test(pattern)) {
    return `only files can match; write ${quote(pattern.replace(/\.?$/, "*"))}`;
  }
  const [other] = matches;
  if (other && !other.isDirectory) return `${quote(other.path)} is not a regular file`;
  if (other && !pattern.endsWith("**")) {
    return `${quote(other.path)} is a directory; write ${quote(`${pattern}/*`)}`;
  }

  // The walk goes level by level, so the last directory is as far as the pattern got.
  const nearby = [...(searched.at(-1)?.children ?? [])].sort(([a], [b]) => (a < b ? -1 : 1));
  const files = nearby.filter(([, entry]) => entry.isFile);
  const lowered = lastSegment(pattern.toLowerCase());
  const exact = lastSegment(pattern);
  for (const [name, { path }] of files) {
    if (exact && matchesSegment(exact, name)) continue;
    if (lowered && matchesSegment(lowered, name.toLowerCase())) {
      return `letter case counts; there is ${quote(path)}`;
    }
    if (
      exact?.type !== "name" &&
      exact &&
      name[0] === "." &&
      matchesSegment(exact, name.slice(1))
    ) {
      return `a wildcard does not match a leading dot; there is ${quote(path)}`;
    }
  }

  const stem = (path: string): string => path.replace(/\.[^./]*$|\*$/, "");
  const wanted = stem(pattern);
  const paths = files.map(([, entry]) => entry.path);
  const near =
    paths.find((path) => stem(path) === wanted) ?? closest(wanted, paths.filter(isShort));
  if (near) return `there is ${quote(near)}`;
  const folders = nearby.filter(([, entry]) => entry.isDirectory).map(([, entry]) => entry.path);
  const parent = pattern.slice(0, Math.max(pattern.lastIndexOf("/"), 0));
  const folder = closest(parent, folders.filter(isShort));
  return folder && `there is a directory ${quote(folder)}`;
}

/** Comparing spellings takes quadratic time. */
function isShort(path: string): boolean {
  return path.length < 256;
}
