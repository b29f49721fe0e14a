import { join } from "node:path";
import { openDistribution } from "@pymeta/distribution/node";
import { optionsFor, toSubject } from "./archive.js";
import type { Settings, Subject } from "./subject.js";

/** Reads an archive or an installed project from disk. */
export async function openDistributionAt(
  path: string,
  isInstalled: boolean,
  settings: Settings,
): Promise<Subject> {
  const options = await optionsFor(settings, isInstalled);
  return toSubject(path, await openDistribution(path, options), settings, join);
}
