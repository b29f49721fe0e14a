import { statSync } from "node:fs";
import { DEFAULT_MAX_BYTES } from "@pymeta/diagnostics/internal";
import { kindOfContent, kindOfName, readContent, STDIN } from "./content.js";
import type { Settings, Subject } from "./subject.js";
import { unreadableSubject } from "./unreadable.js";

// Each reader loads only when its kind of file turns up, which keeps the start quick.

async function readFile(path: string, settings: Settings): Promise<Subject> {
  const content = readContent(path, settings.limits.maxBytes ?? DEFAULT_MAX_BYTES);
  const name = path === STDIN ? "<stdin>" : path;
  const kind = kindOfName(path) ?? kindOfContent(content);
  if (kind === "archive")
    return (await import("./distribution.js")).readArchive(name, content, settings);
  if (kind === "toml") return (await import("./project.js")).readProject(name, content, settings);
  return (await import("./metadata.js")).readMetadata(name, content, kind === "json", settings);
}

/** Whether a path names the record of an installed project. */
export function isInstalledPath(path: string): boolean {
  return /\.(?:dist-info|egg-info|egg-link)[\\/]*$|-packages[\\/][^\\/]+\.egg$/.test(path);
}

/** Reads and checks one file, standard input, or the directory of one distribution. */
export async function openSubject(path: string, settings: Settings): Promise<Subject> {
  try {
    const kind = kindOfName(path);
    const isInstalled = isInstalledPath(path);
    if (kind === "archive" || isInstalled) {
      return await (await import("./distribution.js")).openDistributionAt(
        path,
        isInstalled,
        settings,
      );
    }
    if (kind === "toml" && statSync(path).isFile()) {
      return await (await import("./project.js")).openProject(path, settings);
    }
    return await readFile(path, settings);
  } catch (error) {
    return unreadableSubject(path, error);
  }
}
