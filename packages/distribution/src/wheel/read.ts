import { quote } from "@pymeta/diagnostics/internal";
import { normalizeName } from "@pymeta/name-normalization";
import type { Archive } from "../archive/archive.js";
import { chooseDirectory } from "../choose.js";
import { isSameVersion, splitStem } from "../filename/components.js";
import { parseWheelFilename, type WheelFilename } from "../filename/wheel.js";
import { readImports } from "../imports.js";
import { readLicenseFiles } from "../licenses.js";
import {
  checkDirectoryName,
  checkLeastVersion,
  readEntryPoints,
  readMetadata,
} from "../metadata.js";
import type { Distribution } from "../model.js";
import type { Reading } from "../reading.js";
import type { Code } from "../rules.js";
import { Tally } from "../tally.js";
import { checkLayout } from "./layout.js";
import { checkRecord } from "./record.js";
import { readWheelFile } from "./wheel-file.js";

const SUFFIX = ".dist-info";

/** The `.dist-info` directories at the root. Those further down belong to vendored projects. */
export function listDistInfo(files: readonly string[]): string[] {
  return [...new Set(files.flatMap((file) => /^[^/]*\.dist-info(?=\/)/.exec(file) ?? []))];
}

function readFilename({ report, settings }: Reading): WheelFilename | undefined {
  if (settings.filename === undefined) return undefined;
  const { value, diagnostics } = parseWheelFilename(settings.filename, settings);
  // The contents can be read all the same, and a span in the name would be taken for one in a file.
  for (const { code, severity, message, hint } of diagnostics) {
    report.add(severity === "error" ? "filename/unusable" : (code as Code), message, { hint });
  }
  return value;
}

function findDirectory(reading: Reading, files: readonly string[]): string | undefined {
  const { report, settings } = reading;
  const directories = listDistInfo(files);
  if (directories.length === 0) {
    const nested = files.find((file) => file.endsWith(`${SUFFIX}/METADATA`));
    const hint = nested && `${quote(nested)} is too deep to be the wheel's own`;
    const message = "the wheel has no .dist-info directory at its root";
    report.add("distribution/missing-metadata", message, { hint });
    return undefined;
  }
  const named = splitStem(settings.filename?.split("-", 2).join("-") ?? "");
  const directory = chooseDirectory(reading, directories, named, SUFFIX);
  if (directory === undefined) return undefined;
  const tally = new Tally(report);
  for (const other of directories.filter((one) => one !== directory)) {
    const message = `${quote(other)} is a second .dist-info directory, beside ${quote(directory)}`;
    tally.add("distribution/several-dist-info", message, {
      hint: "leave it out; pip refuses such a wheel",
    });
  }
  tally.close();
  return directory;
}

function checkFilename(
  { report }: Reading,
  { metadata: { name, version }, metadataFile: file }: Distribution,
  named: WheelFilename,
): void {
  const mismatch = (key: "name" | "version", value: string): void => {
    const message = `the ${key} is ${quote(value)}, but the file name says ${quote(named[key])}`;
    const hint = "build the wheel again instead of renaming it";
    report.add("filename/mismatch", message, { hint, file, path: [key] });
  };
  if (name && normalizeName(name) !== named.name) mismatch("name", name);
  if (version && !isSameVersion(version, named.version)) mismatch("version", version);
}

/** Reads a listed archive as a wheel. */
export async function readWheel(
  reading: Reading,
  archive: Archive,
  files: string[],
): Promise<Distribution | undefined> {
  const named = readFilename(reading);
  const directory = findDirectory(reading, files);
  if (directory === undefined) return undefined;
  const distribution = await readMetadata(reading, "wheel", `${directory}/METADATA`);
  if (distribution) {
    if (named) checkFilename(reading, distribution, named);
    checkDirectoryName(reading, distribution, directory.slice(0, -SUFFIX.length), SUFFIX);
    checkLeastVersion(reading, distribution);
  }
  if (reading.settings.metadataOnly) return distribution;

  const wheel = await readWheelFile(reading, directory, named);
  await checkRecord(reading, archive, directory);
  checkLayout(reading, archive, directory);
  if (!distribution) return undefined;
  distribution.files = files;
  if (wheel) distribution.wheel = wheel;
  await readEntryPoints(reading, distribution, directory);
  await readImports(reading, distribution, directory);
  await readLicenseFiles(reading, distribution, `${directory}/`);
  return distribution;
}
