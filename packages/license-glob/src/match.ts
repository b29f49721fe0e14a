import type { Result } from "@pymeta/diagnostics";
import { Report } from "@pymeta/diagnostics/internal";
import { RULES } from "./rules.js";
import { checkEncoding, compareCodePoints, search } from "./search.js";
import type { Entry } from "./walk.js";

/** Adds a path to the tree and returns its entry, unless the path leaves the root. */
function insert(root: Entry, path: string): Entry | undefined {
  const names = path.split("/");
  if (path.startsWith("/") || names.includes("..")) return undefined;
  let entry = root;
  for (const name of names) {
    entry.isDirectory = true;
    entry.children ??= new Map();
    if (name === "" || name === ".") continue;
    let child = entry.children.get(name);
    if (!child) {
      const childPath = entry === root ? name : `${entry.path}/${name}`;
      child = { path: childPath, isFile: false, isDirectory: false };
      entry.children.set(name, child);
    }
    entry = child;
  }
  const last = names.at(-1);
  if (last === "" || last === ".") return undefined;
  entry.isFile = true;
  return entry;
}

/**
 * The files that the patterns match, unique and sorted by code point. `paths` are relative, with
 * forward slashes. Given a `Map` from path to content, it also checks that each match is UTF-8.
 */
export function matchLicenseFiles(
  patterns: readonly string[],
  paths: Iterable<string> | ReadonlyMap<string, string | Uint8Array>,
): Result<string[]> {
  const root: Entry = { path: "", isFile: false, isDirectory: true, children: new Map() };
  const contents = new Map<Entry | undefined, string | Uint8Array>();
  for (const item of paths) {
    if (typeof item === "string") insert(root, item);
    else contents.set(insert(root, item[0]), item[1]);
  }

  const report = new Report(RULES);
  const matched: string[] = [];
  // Every directory already has its children, so each request is a match.
  for (const request of search(patterns, root, report)) {
    matched.push(request.entry.path);
    const content = contents.get(request.entry);
    if (content) checkEncoding(content, request, report);
  }
  return report.result(matched.sort(compareCodePoints));
}
