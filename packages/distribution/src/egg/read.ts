import { readImports } from "../imports.js";
import { readLicenseFiles } from "../licenses.js";
import { readEntryPoints, readMetadata } from "../metadata.js";
import type { Distribution } from "../model.js";
import type { Reading } from "../reading.js";
import { readRequires } from "./requires.js";

/** Reads an `EGG-INFO` or `.egg-info` directory. `known` is what the caller found out around it. */
export async function readEggInfo(
  reading: Reading,
  directory: string,
  known: Pick<Distribution, "kind" | "files" | "editableLocation">,
): Promise<Distribution | undefined> {
  const distribution = await readMetadata(reading, known.kind, `${directory}/PKG-INFO`);
  if (!distribution) return undefined;
  await readRequires(reading, distribution, directory);
  if (reading.settings.metadataOnly) return distribution;
  Object.assign(distribution, known);
  await readEntryPoints(reading, distribution, directory);
  await readImports(reading, distribution, directory);
  await readLicenseFiles(reading, distribution, `${directory}/`);
  return distribution;
}
