import type { Result } from "@pymeta/diagnostics";
import { quote, type Report } from "@pymeta/diagnostics/internal";
import type { Archive, Foresight, Format } from "./archive/archive.js";
import { checkIrregularities, checkMembers } from "./archive/check.js";
import { openArchive } from "./archive/open.js";
import { type DistributionSource, toRangeSource } from "./archive/source.js";
import { readEggInfo } from "./egg/read.js";
import { Failure } from "./failure.js";
import { SDIST_EXTENSION } from "./filename/sdist.js";
import { isLicenseName } from "./licenses.js";
import type { Distribution } from "./model.js";
import { type ReadDistributionOptions, type Settings, settle } from "./options.js";
import { finish, type Reading, startReport } from "./reading.js";
import type { Code } from "./rules.js";
import { readSdist } from "./sdist/read.js";
import { listDistInfo, readWheel } from "./wheel/read.js";

const FORMATS: readonly [extension: RegExp, format: Format][] = [
  [/\.(?:whl|egg|zip)$/, "zip"],
  [/\.(?:tar\.gz|tgz)$/, "tar.gz"],
  [/\.tar$/, "tar"],
];

/** Whether a file of this name is taken for a wheel, an sdist or an egg. */
export function isArchiveName(name: string): boolean {
  return /\.(?:whl|egg)$/.test(name) || SDIST_EXTENSION.test(name);
}

function foresee({ filename, metadataOnly }: Settings): Foresight {
  const metadataFile = `${filename?.replace(SDIST_EXTENSION, "")}/PKG-INFO`;
  return {
    rank(path: string): "needed" | "likely" | undefined {
      if (/^(?:[^/]+\/)?(?:PKG-INFO|METADATA|pyproject\.toml)$/.test(path)) return "needed";
      if (/^(?:[^/]+\.dist-info|EGG-INFO)\//.test(path)) return "needed";
      if (metadataOnly) return undefined;
      const likely = path.endsWith("/top_level.txt") || path.split("/").some(isLicenseName);
      return likely || /^[^/]+\/[^/.]+(?:\.(?:txt|md|rst))?$/.test(path) ? "likely" : undefined;
    },
    isLast: (path: string): boolean => metadataOnly === true && path === metadataFile,
  };
}

function checkFormat(report: Report<Code>, { format }: Archive, filename: string): void {
  const expected = FORMATS.find(([extension]) => extension.test(filename))?.[1];
  if (expected === undefined || expected === format) return;
  const message = `${quote(filename)} is a ${format} archive, not a ${expected} archive`;
  report.add("archive/mislabelled", message, { hint: "tools go by the extension; build it again" });
}

/** The extension decides. Where it says nothing, or only "ZIP", the members do. */
function findKind(filename: string, files: readonly string[]): "wheel" | "egg" | "sdist" {
  if (filename.endsWith(".whl")) return "wheel";
  if (filename.endsWith(".egg") || files.includes("EGG-INFO/PKG-INFO")) return "egg";
  const isSdist = SDIST_EXTENSION.test(filename) && !filename.endsWith(".zip");
  return !isSdist && listDistInfo(files).length > 0 ? "wheel" : "sdist";
}

async function readArchive(reading: Reading, archive: Archive): Promise<Distribution | undefined> {
  const { filename = "", metadataOnly, index } = reading.settings;
  const members = archive.members.filter(({ type }) => type !== "directory");
  const files = [...new Set(members.map(({ path }) => path))];
  const kind = findKind(filename, files);
  checkFormat(reading.report, archive, filename);
  if (!metadataOnly) {
    if (!index?.refusesIrregular(archive)) checkIrregularities(reading.report, archive);
    checkMembers(reading.report, archive, kind !== "sdist");
  }
  if (kind === "egg") return readEggInfo(reading, "EGG-INFO", { kind, files });
  return (kind === "wheel" ? readWheel : readSdist)(reading, archive, files);
}

/** Reads and checks a wheel, an sdist or an egg. Nothing is extracted, and nothing is run. */
export async function readDistribution(
  source: DistributionSource,
  options: ReadDistributionOptions = {},
): Promise<Result<Distribution>> {
  const ownName = "name" in source && typeof source.name === "string" ? source.name : undefined;
  const settings = settle({ ...options, filename: options.filename ?? ownName });
  const report = startReport(settings);
  try {
    const archive = await openArchive(toRangeSource(source), settings, foresee(settings));
    const reading: Reading = { report, settings, store: archive, loaded: new Map() };
    const distribution = await readArchive(reading, archive);
    settings.index?.check(reading, archive, distribution);
    return finish(reading, distribution);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    error.addTo(report);
    return report.failure();
  }
}
