import { closest, quote } from "@pymeta/diagnostics/internal";
import { compileGlob } from "./parse.js";
import { matchesSegment } from "./segment.js";
import type { Entry, Findings } from "./walk.js";

/** In a larger directory a near miss means little, and the search for one is slow. */
const MOST_NEIGHBOURS = 1000;

/** Comparing spellings takes time quadratic in their length. */
const LONGEST_COMPARED = 255;

/** The entry with the shortest or longest path, whatever order they were found in. */
function pick(entries: Entry[], extreme: (a: number, b: number) => number): Entry | undefined {
  if (entries.length === 0) return undefined;
  const length = entries.map(({ path }) => path.length).reduce((a, b) => extreme(a, b));
  return entries
    .filter(({ path }) => path.length === length)
    .reduce((a, b) => (a.path < b.path ? a : b));
}

/** The files or the directories in a directory, by name, in an order that no file system affects. */
function neighbours(
  directory: Entry | undefined,
  kind: "isFile" | "isDirectory",
): Map<string, Entry> {
  const children = directory?.children;
  if (!children || children.size > MOST_NEIGHBOURS) return new Map();
  const wanted = [...children].filter(
    ([name, entry]) => entry[kind] && name.length <= LONGEST_COMPARED,
  );
  return new Map(wanted.sort(([a], [b]) => (a < b ? -1 : 1)));
}

function hintAmongFiles(wanted: string, files: Map<string, Entry>): string | undefined {
  const [exact] = compileGlob(wanted).value?.segments ?? [];
  const [lowered] = compileGlob(wanted.toLowerCase()).value?.segments ?? [];
  for (const [name, { path }] of files) {
    if (lowered && matchesSegment(lowered, name.toLowerCase())) {
      return `letter case counts; there is ${quote(path)}`;
    }
    if (exact && exact.type !== "name" && name[0] === "." && matchesSegment(exact, name.slice(1))) {
      return `a wildcard does not match a leading dot; there is ${quote(path)}`;
    }
  }
  const stem = (name: string): string => name.replace(/(?<=.)(?:\.[^.]*|\*)$/, "");
  const stems = new Map([...files].map(([name, { path }]) => [stem(name), path]));
  const near = closest(stem(wanted), stems.keys());
  return near && `there is ${quote(stems.get(near) as string)}`;
}

/** Why a pattern found no file, as far as the directories that it searched can tell. */
export function hintForNoMatch(pattern: string, findings: Findings): string | undefined {
  if (/(?:^|\/)\.?$/.test(pattern)) {
    return `only files can match; write ${quote(pattern.replace(/\.?$/, "*"))}`;
  }
  const other = pick(findings.matches, Math.min);
  if (other && !other.isDirectory) return `${quote(other.path)} is not a regular file`;
  if (other && !pattern.endsWith("**")) {
    return `${quote(other.path)} is a directory; write ${quote(`${pattern}/*`)}`;
  }

  const slash = pattern.lastIndexOf("/");
  const reached = pick(findings.reached, Math.min);
  if (reached) return hintAmongFiles(pattern.slice(slash + 1), neighbours(reached, "isFile"));
  const deepest = pick(findings.passed, Math.max);
  const paths = [...neighbours(deepest, "isDirectory").values()].map(({ path }) => path);
  const near = slash <= LONGEST_COMPARED ? closest(pattern.slice(0, slash), paths) : undefined;
  return near && `there is a directory ${quote(near)}`;
}
