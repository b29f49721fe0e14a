import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { quote } from "@pymeta/diagnostics/internal";
import { UsageError } from "../exit.js";
import { findingsIn } from "../findings.js";
import { kindOfName, STDIN } from "./content.js";
import { isInstalledPath, openSubject } from "./open.js";
import type { Settings, Subject } from "./subject.js";
import { failedSubject, unreadableSubject } from "./unreadable.js";

/** A directory that holds one of these is that project, in this order. */
const ROOT_FILES = ["pyproject.toml", "PKG-INFO"];

function isMetadataName(name: string): boolean {
  return kindOfName(name) === "metadata" || name === "pyproject.toml" || name === "METADATA.json";
}

/** A path to read, or the subject that says why there is none. */
export type Target = string | Subject;

async function* search(directory: string): AsyncGenerator<Target, void> {
  const { walk } = await import("@pymeta/distribution/internal");
  let isEmpty = true;
  for await (const found of walk(directory, { pick: isMetadataName })) {
    isEmpty = false;
    const { path } = found;
    if (found.type !== "unreadable") yield path;
    else yield { path, findings: findingsIn({ file: path }, found.diagnostics) };
  }
  if (!isEmpty) return;
  const hint = "name a pyproject.toml, a METADATA or PKG-INFO, a wheel, an sdist or an environment";
  yield failedSubject(
    directory,
    "cli/nothing-found",
    `no Python project is in ${quote(directory)}`,
    hint,
  );
}

/** What one path names: a target, or the search of a directory. */
function resolvePath(path: string, isDeep: boolean): Target | AsyncGenerator<Target, void> {
  try {
    if (path === STDIN || !statSync(path).isDirectory()) return path;
  } catch (error) {
    return unreadableSubject(path, error);
  }
  if (isInstalledPath(path) || path.endsWith(".egg")) return path;
  const own = isDeep ? undefined : ROOT_FILES.map((name) => join(path, name)).find(existsSync);
  return own ?? search(path);
}

function isSearch(found: Target | AsyncIterable<Target>): found is AsyncIterable<Target> {
  return typeof found !== "string" && Symbol.asyncIterator in found;
}

function checkStdin(paths: readonly string[]): void {
  if (paths.indexOf(STDIN) !== paths.lastIndexOf(STDIN)) {
    throw new UsageError("standard input can be read only once");
  }
}

/** Reads a target. */
export async function openTarget(target: Target, settings: Settings): Promise<Subject> {
  return typeof target === "string" ? openSubject(target, settings) : target;
}

/** All that the paths name, in order and unread. Even a project's own directory is searched. */
export async function* findTargets(paths: readonly string[]): AsyncGenerator<Target, void> {
  checkStdin(paths);
  for (const path of paths) {
    const found = resolvePath(path, true);
    if (isSearch(found)) yield* found;
    else yield found;
  }
}

/** Reads what the paths name, in order. A directory is searched unless it is one project. */
export async function* findSubjects(
  paths: readonly string[],
  settings: Settings,
): AsyncGenerator<Subject, void> {
  checkStdin(paths);
  for (const path of paths) {
    const found = resolvePath(path, false);
    if (isSearch(found)) {
      const { mapAhead } = await import("@pymeta/distribution/internal");
      yield* mapAhead(found, (target) => openTarget(target, settings));
    } else {
      yield await openTarget(found, settings);
    }
  }
}

/** Reads the one subject that a path names. */
export async function findOneSubject(path: string, settings: Settings): Promise<Subject> {
  let only: Subject | undefined;
  for await (const subject of findSubjects([path], settings)) {
    if (only) {
      const two = `${quote(only.path)} and ${quote(subject.path)}`;
      throw new UsageError(
        `${quote(path)} holds several projects, such as ${two}; name one, or use "pymeta scan"`,
      );
    }
    only = subject;
  }
  return only as Subject;
}
