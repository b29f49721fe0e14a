import { fileURLToPath } from "node:url";
import { decodeText, quote } from "@pymeta/diagnostics/internal";
import { readImports } from "../imports.js";
import { readLicenseFiles } from "../licenses.js";
import {
  checkDirectoryName,
  checkLeastVersion,
  readEntryPoints,
  readMetadata,
} from "../metadata.js";
import type { Distribution } from "../model.js";
import { load, loadList, type Reading } from "../reading.js";
import { parseRecord } from "../record.js";
import { Tally } from "../tally.js";

async function readFiles(reading: Reading, directory: string): Promise<string[] | undefined> {
  const file = `${directory}/RECORD`;
  const content = await loadList(reading, file);
  if (!content) return undefined;
  const tally = new Tally(reading.report);
  const files = new Set(parseRecord(tally, file, content).map(({ path }) => path));
  tally.close();
  for (const own of [`${directory}/METADATA`, file]) {
    // A path may also be absolute.
    if (files.has(own) || [...files].some((path) => path.endsWith(`/${own}`))) continue;
    const message = `RECORD does not list ${quote(own)}`;
    reading.report.add("distribution/record-mismatch", message, { file });
  }
  return [...files];
}

async function readEditableLocation(
  reading: Reading,
  directory: string,
): Promise<string | undefined> {
  const file = `${directory}/direct_url.json`;
  const content = await load(reading, file);
  if (!content) return undefined;
  let problem = "is not JSON";
  try {
    const { url, dir_info: info } = Object(JSON.parse(decodeText(content).text.trim()));
    problem = typeof url === "string" ? "names no local directory to edit" : "has no URL";
    if (typeof url === "string") return info?.editable === true ? fileURLToPath(url) : undefined;
  } catch {
    // `problem` says which step failed.
  }
  reading.report.add("distribution/invalid-direct-url", `direct_url.json ${problem}`, { file });
  return undefined;
}

/** Reads an installed `.dist-info` directory. */
export async function readDistInfo(
  reading: Reading,
  directory: string,
): Promise<Distribution | undefined> {
  const distribution = await readMetadata(reading, "dist-info", `${directory}/METADATA`);
  if (!distribution) return undefined;
  checkDirectoryName(reading, distribution, directory.replace(/\.dist-info$/, ""), ".dist-info");
  checkLeastVersion(reading, distribution);
  if (reading.settings.metadataOnly) return distribution;

  const files = await readFiles(reading, directory);
  if (files) distribution.files = files;
  const installerFile = await load(reading, `${directory}/INSTALLER`);
  const installer = installerFile && /\S.*/.exec(decodeText(installerFile).text)?.[0].trimEnd();
  if (installer) distribution.installer = installer;
  const location = await readEditableLocation(reading, directory);
  if (location !== undefined) distribution.editableLocation = location;
  await readEntryPoints(reading, distribution, directory);
  await readImports(reading, distribution, directory);
  await readLicenseFiles(reading, distribution, `${directory}/`);
  return distribution;
}
