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

async function* search(directory: string, settings: Settings): AsyncGenerator<Subject, void> {
  const { mapAhead, walk } = await import("@pymeta/distribution/internal");
  let isEmpty = true;
  yield* mapAhead(walk(directory, { pick: isMetadataName }), async (found): Promise<Subject> => {
    isEmpty = false;
    const { path } = found;
    if (found.type !== "unreadable") return openSubject(path, settings);
    return { path, findings: findingsIn({ file: path }, found.diagnostics) };
  });
  if (!isEmpty) return;
  const hint = "name a pyproject.toml, a METADATA or PKG-INFO, a wheel, an sdist or an environment";
  yield failedSubject(
    directory,
    "cli/nothing-found",
    `no Python project is in ${quote(directory)}`,
    hint,
  );
}

/**
 * Reads what the paths name, in order. A directory is searched unless it is one project; with
 * `isDeep`, a project's directory is searched too.
 */
export async function* findSubjects(
  paths: readonly string[],
  settings: Settings,
  isDeep = false,
): AsyncGenerator<Subject, void> {
  if (paths.indexOf(STDIN) !== paths.lastIndexOf(STDIN)) {
    throw new UsageError("standard input can be read only once");
  }
  for (const path of paths) {
    let isDirectory: boolean;
    try {
      isDirectory = path !== STDIN && statSync(path).isDirectory();
    } catch (error) {
      yield unreadableSubject(path, error);
      continue;
    }
    if (!isDirectory || isInstalledPath(path) || path.endsWith(".egg")) {
      yield await openSubject(path, settings);
      continue;
    }
    const own = isDeep ? undefined : ROOT_FILES.map((name) => join(path, name)).find(existsSync);
    if (own) yield await openSubject(own, settings);
    else yield* search(path, settings);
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
