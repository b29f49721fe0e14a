import type { Dirent } from "node:fs";
import { readdir, realpath, stat } from "node:fs/promises";
import { basename, dirname, join, sep } from "node:path";
import type { Diagnostic } from "@pymeta/diagnostics";
import { Report } from "@pymeta/diagnostics/internal";
import { isArchiveName } from "../read.js";
import { RULES } from "../rules.js";
import { unreadable } from "./files.js";
import { isDistributionName, isInstalledName } from "./open.js";

/** A path for `openDistribution`, a regular file that `pick` chose, or a directory that failed. */
export type Found =
  | { type: "distribution" | "file"; path: string }
  | { type: "unreadable"; path: string; diagnostics: Diagnostic[] };

/** Options of `walk`. */
export interface WalkOptions {
  /** Chooses other files by their name. It is not asked inside an environment or a distribution. */
  pick?: (name: string) => boolean;
}

/** A directory that is being walked. */
interface Level {
  path: string;
  real: string;
  /** What is left of it, last name first. */
  entries: Dirent[];
  layout: "environment" | "site" | "other";
  /** Whether this directory, or one above it, holds a `.dist-info`. */
  amongInstalled: boolean;
}

const SITE = /^(?:site|dist)-packages$/;
const LIBRARY = /^(?:lib|lib64|Lib|local|site-packages)$/;
const SKIPPED = /^(?:\.git|\.hg|\.svn|__pycache__|node_modules)$/;

async function enter(path: string, real: string, parent?: Level): Promise<Level | undefined> {
  const entries = await readdir(path, { withFileTypes: true });
  const has = (name: string): boolean => entries.some((entry) => entry.name === name);
  // What lies inside an installed package is vendored by it, or is its data.
  if (parent?.amongInstalled && has("__init__.py")) return undefined;
  entries.sort((a, b) => (a.name < b.name ? 1 : -1));
  const isSite = SITE.test(basename(path)) || SITE.test(basename(real));
  const layout = has("pyvenv.cfg") ? "environment" : isSite ? "site" : "other";
  const amongInstalled =
    parent?.amongInstalled || entries.some(({ name }) => name.endsWith(".dist-info"));
  return { path, real, entries, layout, amongInstalled };
}

/** Whether a link leads to a tree that is walked anyway, or to a directory above the link. */
function isWalked(target: string, from: string, trees: ReadonlySet<string>): boolean {
  if (join(from, sep).startsWith(join(target, sep))) return true;
  for (let path = target; !trees.has(path); path = dirname(path)) {
    if (path === dirname(path)) return false;
  }
  return true;
}

function failed(path: string, error: unknown): Found {
  const report = new Report(RULES);
  unreadable(path, error).addTo(report);
  return { type: "unreadable", path, diagnostics: report.diagnostics };
}

/**
 * Yields what lies below a directory without opening it: depth first, by name, each tree once.
 * A path that is itself a file or a distribution is yielded as it is.
 */
export async function* walk(root: string, { pick }: WalkOptions = {}): AsyncGenerator<Found, void> {
  const levels: Level[] = [];
  // The root, and the target of each link that was followed.
  const trees = new Set<string>();
  try {
    const name = basename(root);
    const isDirectory = (await stat(root)).isDirectory();
    if (!isDirectory || isInstalledName(name) || name.endsWith(".egg")) {
      yield { type: isDistributionName(name) || !pick ? "distribution" : "file", path: root };
      return;
    }
    const real = await realpath(root);
    trees.add(real);
    levels.push((await enter(root, real)) as Level);
  } catch (error) {
    yield failed(root, error);
  }

  for (let level = levels.at(-1); level; level = levels.at(-1)) {
    const entry = level.entries.pop();
    if (!entry) {
      levels.pop();
      continue;
    }
    const { name } = entry;
    const path = join(level.path, name);
    if (level.layout === "environment" && !LIBRARY.test(name)) continue;
    if (isInstalledName(name) || name.endsWith(".egg")) {
      yield { type: "distribution", path };
      continue;
    }
    if (level.layout === "site" || SKIPPED.test(name)) continue;

    const isLink = entry.isSymbolicLink();
    const stats = isLink ? await stat(path).catch(() => undefined) : entry;
    if (!stats?.isDirectory()) {
      // Most ZIP and tar files are no sdists. One without a version in its name is passed over.
      if (isArchiveName(name) && /-v?\d|\.whl$/.test(name)) yield { type: "distribution", path };
      else if (stats?.isFile() && pick?.(name)) yield { type: "file", path };
      continue;
    }
    try {
      const real = isLink ? await realpath(path) : join(level.real, name);
      if (isLink ? isWalked(real, level.real, trees) : trees.has(real)) continue;
      if (isLink) trees.add(real);
      const below = await enter(path, real, level);
      if (below) levels.push(below);
    } catch (error) {
      yield failed(path, error);
    }
  }
}
