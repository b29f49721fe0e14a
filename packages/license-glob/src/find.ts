import { readdir, stat } from "node:fs/promises";
import { join } from "node:path";
import type { Result } from "@pymeta/diagnostics";
import { quote, Report } from "@pymeta/diagnostics/internal";
import {
  faultOf,
  findProjectScope,
  type ProjectScope,
  type ReadFault,
  type ReadOptions,
  readProjectFile,
  resolveInside,
} from "./boundary.js";
import { RULES } from "./rules.js";
import { checkEncoding, compareCodePoints, type Request, search } from "./search.js";
import type { Entry } from "./walk.js";

/** The boundary and the limits of `findLicenseFiles`. */
export interface FindLicenseFilesOptions extends ReadOptions {
  /** How many directories may be listed behind symbolic links. Default: 10,000. */
  maxLinkedDirectories?: number;
}

// Links can give one directory exponentially many paths, with or without a loop.
const DEFAULT_MAX_LINKED_DIRECTORIES = 10_000;

/** Gives a directory its `children`, or says why not. */
async function list(scope: ProjectScope, directory: Entry): Promise<ReadFault | undefined> {
  const real = await resolveInside(scope, directory.path);
  if (typeof real !== "string") return real;
  const found = await readdir(real, { withFileTypes: true }).catch(faultOf);
  if (!Array.isArray(found)) return found;
  directory.children = new Map();
  for (const item of found) {
    const isLink = item.isSymbolicLink();
    // A link that dangles or loops is neither a file nor a directory.
    const target = isLink ? await stat(join(real, item.name)).catch(() => item) : item;
    directory.children.set(item.name, {
      path: directory.path ? `${directory.path}/${item.name}` : item.name,
      isFile: target.isFile(),
      isDirectory: target.isDirectory(),
      isLink,
      isBehindLink: isLink || directory.isBehindLink,
    });
  }
  return undefined;
}

async function searchDirectory(
  patterns: readonly string[],
  scope: ProjectScope,
  maxLinked: number = DEFAULT_MAX_LINKED_DIRECTORIES,
  contents?: Map<string, Uint8Array>,
): Promise<Result<string[]>> {
  const report = new Report(RULES);
  const refuse = ({ fault, reason }: ReadFault, { entry, place }: Request): void => {
    const message = `${entry.path ? quote(entry.path) : "the project's directory"} ${reason}`;
    if (fault === "outside-boundary") {
      const hint = "copy it into the project, or move the boundary";
      report.add("glob/outside-boundary", message, { hint, ...place });
    } else {
      const code = fault === "limit-exceeded" ? "glob/limit-exceeded" : "glob/unreadable";
      report.add(code, message, place);
    }
  };

  const matched: string[] = [];
  let linked = 0;
  for (const request of search(patterns, { path: "", isFile: false, isDirectory: true }, report)) {
    const { action, entry } = request;
    if (action === "take") {
      const file = await readProjectFile(scope, entry.path);
      if ("fault" in file) {
        refuse(file, request);
        continue;
      }
      checkEncoding(file.bytes, request, report);
      matched.push(entry.path);
      contents?.set(entry.path, file.bytes);
    } else if (!entry.isBehindLink || ++linked <= maxLinked) {
      const fault = await list(scope, entry);
      if (fault) refuse(fault, request);
    } else if (linked === maxLinked + 1) {
      const reason = `is past the limit of ${maxLinked} linked directories (maxLinkedDirectories)`;
      refuse({ fault: "limit-exceeded", reason }, request);
    }
  }
  return report.result(matched.sort(compareCodePoints));
}

/**
 * The files below `root` that the patterns match, unique and sorted by code point. It lists only
 * the directories that a pattern can reach, and reads each match to check that it is UTF-8.
 */
export async function findLicenseFiles(
  patterns: readonly string[],
  root: string,
  options: FindLicenseFilesOptions = {},
): Promise<Result<string[]>> {
  const scope = await findProjectScope(root, options);
  return searchDirectory(patterns, scope, options.maxLinkedDirectories);
}

/** As `findLicenseFiles`, with each file's bytes. The map is in the same order. */
export async function readLicenseFiles(
  patterns: readonly string[],
  scope: ProjectScope,
  options: Pick<FindLicenseFilesOptions, "maxLinkedDirectories"> = {},
): Promise<Result<Map<string, Uint8Array>>> {
  const contents = new Map<string, Uint8Array>();
  const result = await searchDirectory(patterns, scope, options.maxLinkedDirectories, contents);
  return { ...result, value: new Map([...contents].sort(([a], [b]) => compareCodePoints(a, b))) };
}
