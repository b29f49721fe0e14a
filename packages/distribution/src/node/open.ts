import { stat } from "node:fs/promises";
import { basename, dirname, resolve } from "node:path";
import type { Result } from "@pymeta/diagnostics";
import { quote, type Report } from "@pymeta/diagnostics/internal";
import type { RangeSource } from "../archive/source.js";
import { readEggInfo } from "../egg/read.js";
import { Failure } from "../failure.js";
import { readMetadata } from "../metadata.js";
import type { Distribution } from "../model.js";
import { type DistributionOptions, type Settings, settle } from "../options.js";
import { isArchiveName, readDistribution } from "../read.js";
import { finish, load, type Reading, startReport } from "../reading.js";
import type { Code } from "../rules.js";
import { readDistInfo } from "./dist-info.js";
import { followEggLink, readInstalledEggInfo } from "./egg-info.js";
import { directoryStore, unreadable, withFile } from "./files.js";

/** Whether a file or directory of this name records an installed project. */
export function isInstalledName(name: string): boolean {
  return /\.(?:dist-info|egg-info|egg-link)$/.test(name);
}

/** Whether `openDistribution` knows a file or directory by this name. */
export function isDistributionName(name: string): boolean {
  return isInstalledName(name) || isArchiveName(name);
}

async function openInstalled(
  directory: string,
  report: Report<Code>,
  settings: Settings,
  read: (reading: Reading) => Promise<Distribution | undefined>,
): Promise<Result<Distribution>> {
  const store = directoryStore(directory, settings.maxBytes);
  const reading: Reading = { report, settings, store, loaded: new Map() };
  const distribution = await read(reading);
  if (distribution) distribution.directory = directory;
  return finish(reading, distribution);
}

async function openPath(
  path: string,
  report: Report<Code>,
  settings: Settings,
): Promise<Result<Distribution>> {
  const name = basename(path) === "." ? basename(resolve(path)) : basename(path);
  const parent = name === basename(path) ? dirname(path) : dirname(resolve(path));
  if (name.endsWith(".dist-info")) {
    return openInstalled(parent, report, settings, async (reading) => {
      // An environment has hundreds of these, so the directory is looked at only after a miss.
      if (!(await load(reading, `${name}/METADATA`))) await stat(path);
      return readDistInfo(reading, name);
    });
  }
  const isDirectory = (await stat(path)).isDirectory();
  if (name.endsWith(".egg-info")) {
    return openInstalled(parent, report, settings, (reading) =>
      isDirectory ? readInstalledEggInfo(reading, name) : readMetadata(reading, "egg-info", name),
    );
  }
  if (name.endsWith(".egg-link")) {
    const link = await followEggLink(path, settings.maxBytes);
    return openInstalled(link.location, report, settings, (reading) =>
      readInstalledEggInfo(reading, basename(link.eggInfo), link),
    );
  }
  if (!isDirectory) {
    const options = { ...settings, filename: name };
    return withFile(path, (source: RangeSource) => readDistribution(source, options));
  }
  if (name.endsWith(".egg")) {
    return openInstalled(path, report, settings, (reading) =>
      readEggInfo(reading, "EGG-INFO", { kind: "egg" }),
    );
  }
  const message = `${quote(path)} is not a .dist-info, .egg-info or .egg directory`;
  throw new Failure("distribution/missing-metadata", message);
}

/** Reads an archive, a `.dist-info`, `.egg-info` or `.egg` directory, or an `.egg-info` or `.egg-link` file. */
export async function openDistribution(
  path: string,
  options: DistributionOptions = {},
): Promise<Result<Distribution>> {
  const settings = settle(options);
  const report = startReport(settings);
  try {
    return await openPath(path, report, settings);
  } catch (error) {
    (error instanceof Failure ? error : unreadable(path, error)).addTo(report);
    return report.failure();
  }
}
