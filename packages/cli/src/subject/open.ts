import { accessSync, constants, statSync } from "node:fs";
import { resolve } from "node:path";
import { DEFAULT_MAX_BYTES } from "@pymeta/diagnostics/internal";
import { kindOfContent, kindOfName, readContent, STDIN } from "./content.js";
import { roleOf, type Settings, type Subject } from "./subject.js";
import { unreadableSubject } from "./unreadable.js";

function isInSite(path: string): boolean {
  return path !== STDIN && /(?:site|dist)-packages[\\/]/.test(resolve(path));
}

// Each reader loads only when its kind of file turns up, which keeps the start quick.

async function readFile(path: string, settings: Settings): Promise<Subject> {
  const content = readContent(path, settings.limits.maxBytes ?? DEFAULT_MAX_BYTES);
  const name = path === STDIN ? "<stdin>" : path;
  const kind = kindOfName(path) ?? kindOfContent(content);
  if (kind === "archive")
    return (await import("./archive.js")).readArchive(name, content, settings);
  if (kind === "toml") return (await import("./project.js")).readProject(name, content, settings);
  const judged = settings.role ? settings : { ...settings, role: roleOf(settings, isInSite(path)) };
  return (await import("./metadata.js")).readMetadata(name, content, kind === "json", judged);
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
      accessSync(path, constants.R_OK);
      return await (await import("./project.js")).openProject(path, settings);
    }
    return await readFile(path, settings);
  } catch (error) {
    return unreadableSubject(path, error);
  }
}
