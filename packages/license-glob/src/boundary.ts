import { constants, type StatSyncOptions } from "node:fs";
import { lstat, open, realpath, stat } from "node:fs/promises";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { DEFAULT_MAX_BYTES } from "@pymeta/diagnostics/internal";

/** How far the reading of a project's files may go. */
export interface ReadOptions {
  /** Nothing outside this directory is read. Default: the enclosing repository, else the project. */
  boundary?: string;
  /** The size of the largest file to read. Default: 64 MiB. */
  maxBytes?: number;
}

/** A project's directory and its boundary, both absolute and free of links. */
export interface ProjectScope {
  root: string;
  boundary: string;
  maxBytes: number;
}

/** Why a path was not read. `reason` completes a sentence that starts with the quoted path. */
export interface ReadFault {
  fault: "missing" | "outside-boundary" | "not-a-file" | "limit-exceeded" | "unreadable";
  reason: string;
}

/** A file's content. `aboveRoot`: its path, as written, leaves the project, so an sdist lacks it. */
export interface ProjectFile {
  bytes: Uint8Array;
  aboveRoot: boolean;
}

// In a linked work tree or a submodule, `.git` is a file.
const REPOSITORY_MARKS = [".git", ".hg", ".jj", ".svn"];

// Where this is honoured, a missing mark gives `undefined`, which is much quicker than an error.
const UNLESS_MISSING: StatSyncOptions = { throwIfNoEntry: false };

/** The fault that an error of the file system stands for. */
export function faultOf(error: unknown): ReadFault {
  const { code = "unknown error" } = error as { code?: string };
  return code === "ENOENT" || code === "ENOTDIR"
    ? { fault: "missing", reason: "does not exist" }
    : { fault: "unreadable", reason: `cannot be read (${code})` };
}

function contains(directory: string, path: string): boolean {
  const way = relative(directory, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

async function findRepository(start: string): Promise<string | undefined> {
  for (let directory = start; ; directory = dirname(directory)) {
    const marks = await Promise.allSettled(
      REPOSITORY_MARKS.map((mark) => lstat(join(directory, mark), UNLESS_MISSING)),
    );
    if (marks.some((mark) => mark.status === "fulfilled" && mark.value)) return directory;
    if (directory === dirname(directory)) return undefined;
  }
}

/** Works out a project's boundary. A directory that does not exist shows when something is read. */
export async function findProjectScope(
  directory: string,
  { boundary, maxBytes = DEFAULT_MAX_BYTES }: ReadOptions = {},
): Promise<ProjectScope> {
  const real = (path: string): Promise<string> => realpath(path).catch(() => resolve(path));
  const root = await real(directory);
  const outermost = boundary === undefined ? await findRepository(root) : await real(boundary);
  return { root, boundary: outermost ?? root, maxBytes };
}

/** Where a path from the project's directory really leads, provided that is inside the boundary. */
export async function resolveInside(
  scope: ProjectScope,
  path: string,
): Promise<string | ReadFault> {
  const outside: ReadFault = {
    fault: "outside-boundary",
    reason: "leads outside the boundary, so it is not read",
  };
  try {
    // Not `join`, which would cancel a `..` against a link before it.
    const real = await realpath(isAbsolute(path) ? path : scope.root + sep + path);
    return contains(scope.boundary, real) ? real : outside;
  } catch (error) {
    return contains(scope.boundary, resolve(scope.root, path)) ? faultOf(error) : outside;
  }
}

/** Reads a regular file inside the boundary, of at most `maxBytes`. It never throws or blocks. */
export async function readProjectFile(
  scope: ProjectScope,
  path: string,
): Promise<ProjectFile | ReadFault> {
  const real = await resolveInside(scope, path);
  if (typeof real !== "string") return real;
  const notAFile: ReadFault = { fault: "not-a-file", reason: "is not a regular file" };
  try {
    // Merely opening a device can act on it.
    if (!(await stat(real)).isFile()) return notAFile;
    // The flags and the second look are for a file that is swapped in the meantime.
    const file = await open(real, constants.O_RDONLY | constants.O_NONBLOCK | constants.O_NOFOLLOW);
    try {
      const status = await file.stat();
      if (!status.isFile()) return notAFile;
      if (status.size > scope.maxBytes) {
        const reason = `is larger than the limit of ${scope.maxBytes} bytes (maxBytes)`;
        return { fault: "limit-exceeded", reason };
      }
      const bytes = new Uint8Array(status.size);
      let filled = 0;
      while (filled < bytes.length) {
        const { bytesRead } = await file.read(bytes, filled, bytes.length - filled);
        if (bytesRead === 0) break;
        filled += bytesRead;
      }
      const aboveRoot = !contains(scope.root, resolve(scope.root, path));
      return { bytes: bytes.subarray(0, filled), aboveRoot };
    } finally {
      await file.close();
    }
  } catch (error) {
    return faultOf(error);
  }
}
