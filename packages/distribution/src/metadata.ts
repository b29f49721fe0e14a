import { type CoreMetadata, parseCoreMetadata } from "@pymeta/core-metadata-parse";
import { rankMetadataVersion } from "@pymeta/core-metadata-parse/internal";
import { validateCoreMetadata } from "@pymeta/core-metadata-validate";
import { quote } from "@pymeta/diagnostics/internal";
import { parseEntryPoints } from "@pymeta/entry-points";
import { formatStem, isStemOf, type Release } from "./filename/components.js";
import type { Distribution, DistributionKind } from "./model.js";
import { load, type Reading } from "./reading.js";

/** Starts a distribution from its metadata file, which is parsed and validated. */
export async function readMetadata(
  reading: Reading,
  kind: DistributionKind,
  file: string,
): Promise<Distribution | undefined> {
  const { report, settings } = reading;
  const content = await load(reading, file);
  if (!content) {
    if (!reading.loaded.has(file)) {
      report.add("distribution/missing-metadata", `${quote(file)} is missing`);
    }
    return undefined;
  }

  const parsed = parseCoreMetadata(content, settings);
  report.adopt(parsed.diagnostics, { file });
  let metadata: CoreMetadata = {};
  if (parsed.value) {
    const validated = (settings.index?.validate ?? validateCoreMetadata)(parsed.value, settings);
    report.adopt(validated.diagnostics, { file });
    metadata = validated.value ?? parsed.value;
  }
  return { kind, metadata, metadataFile: file, sources: new Map() };
}

/** The metadata's name and version, if it has both. */
export function releaseOf({ metadata: { name, version } }: Distribution): Release | undefined {
  return name && version ? { name, version } : undefined;
}

/** Holds the name of a directory, `stem` and then `suffix`, against the metadata. */
export function checkDirectoryName(
  { report }: Reading,
  distribution: Distribution,
  stem: string,
  suffix: string,
): void {
  const release = releaseOf(distribution);
  if (!release || stem === formatStem(release)) return;
  const directory = `the directory ${quote(stem + suffix)}`;
  const hint = `name it ${quote(formatStem(release) + suffix)}`;
  if (isStemOf(stem, release)) {
    report.add("distribution/unnormalized-directory", `${directory} is not normalized`, { hint });
  } else {
    const holds = `version ${quote(release.version)} of ${quote(release.name)}`;
    report.add("distribution/directory-mismatch", `${directory} holds ${holds}`, { hint });
  }
}

/** Reports metadata of a version below the least that its place allows. */
export function checkLeastVersion(
  { report }: Reading,
  { kind, metadata: { metadataVersion }, metadataFile }: Distribution,
): void {
  const [place, least] = kind === "sdist" ? ["an sdist", "2.2"] : ["a .dist-info directory", "1.1"];
  if (!(rankMetadataVersion(metadataVersion) < rankMetadataVersion(least))) return;
  const message = `${place} needs metadata ${least} or later, not ${quote(metadataVersion ?? "")}`;
  const hint = "build it with a current build backend";
  const path = ["metadataVersion"];
  report.add("distribution/old-metadata-version", message, { hint, file: metadataFile, path });
}

/** Reads the `entry_points.txt` in a metadata directory. Without one, there are no entry points. */
export async function readEntryPoints(
  reading: Reading,
  distribution: Distribution,
  directory: string,
): Promise<void> {
  const file = `${directory}/entry_points.txt`;
  const content = await load(reading, file);
  if (!reading.loaded.has(file)) distribution.entryPoints = [];
  if (!content) return;
  const { value, diagnostics } = parseEntryPoints(content, reading.settings);
  reading.report.adopt(diagnostics, { file });
  if (value) distribution.entryPoints = value;
}
