import { quote } from "@pymeta/diagnostics/internal";
import type { Archive } from "../archive/archive.js";
import { chooseDirectory } from "../choose.js";
import { formatStem, isStemOf, splitStem } from "../filename/components.js";
import { checkStandardName, SDIST_EXTENSION } from "../filename/sdist.js";
import { readLicenseFiles } from "../licenses.js";
import { checkDirectoryName, checkLeastVersion, readMetadata, releaseOf } from "../metadata.js";
import type { Distribution } from "../model.js";
import { load, type Reading } from "../reading.js";
import { readSdistImports } from "./imports.js";

/** The directory of the right `PKG-INFO` with its slash, or `""` if that lies at the top. */
function findRoot(reading: Reading, files: readonly string[]): string | undefined {
  const { report, settings } = reading;
  const directories = files
    .flatMap((file) => /^[^/]+(?=\/PKG-INFO$)/.exec(file) ?? [])
    .filter((directory) => !directory.endsWith(".egg-info"));
  const named = splitStem(settings.filename?.replace(SDIST_EXTENSION, "") ?? "");
  const isNamed = (directory: string): boolean => named.some((one) => isStemOf(directory, one));
  if (files.includes("PKG-INFO") && !directories.some(isNamed)) return "";
  if (directories.length > 0) {
    const directory = chooseDirectory(reading, directories, named, "");
    return directory === undefined ? undefined : `${directory}/`;
  }
  const message = "the archive has no PKG-INFO in its top-level directory";
  const hint = 'a snapshot of a repository is not an sdist; make one with "python -m build"';
  report.add("distribution/missing-metadata", message, { hint });
  return undefined;
}

function checkFilename({ report, settings: { filename } }: Reading, sdist: Distribution): void {
  const release = releaseOf(sdist);
  if (!release || filename === undefined) return;
  if (isStemOf(filename.replace(SDIST_EXTENSION, ""), release)) {
    checkStandardName(report, filename, release);
    return;
  }
  const holds = `version ${quote(release.version)} of ${quote(release.name)}`;
  const hint = `name it ${quote(`${formatStem(release)}.tar.gz`)}`;
  report.add("filename/mismatch", `${quote(filename)} holds ${holds}`, { hint });
}

function checkTopLevel(
  reading: Reading,
  archive: Archive,
  sdist: Distribution,
  root: string,
): void {
  const { report } = reading;
  const hint = 'put everything in one directory, "{name}-{version}"';
  if (root === "") {
    report.add("distribution/top-level", "the sdist has no top-level directory", { hint });
    return;
  }
  const stray = archive.members.find(({ path }) => path !== "" && !`${path}/`.startsWith(root));
  if (stray) {
    const message = `${quote(stray.name)} lies outside the top-level directory ${quote(root)}`;
    report.add("distribution/top-level", message, { hint });
  }
  checkDirectoryName(reading, sdist, root.slice(0, -1), "");
}

/** Reads a listed archive as an sdist. */
export async function readSdist(
  reading: Reading,
  archive: Archive,
  files: string[],
): Promise<Distribution | undefined> {
  const root = findRoot(reading, files);
  if (root === undefined) return undefined;
  const sdist = await readMetadata(reading, "sdist", `${root}PKG-INFO`);
  if (!sdist) return undefined;
  checkFilename(reading, sdist);
  checkTopLevel(reading, archive, sdist, root);
  checkLeastVersion(reading, sdist);
  if (reading.settings.metadataOnly) return sdist;

  sdist.files = files;
  const pyproject = `${root}pyproject.toml`;
  if (await load(reading, pyproject)) sdist.pyprojectFile = pyproject;
  if (!reading.loaded.has(pyproject)) {
    reading.report.add("distribution/missing-pyproject", `${quote(pyproject)} is missing`, {
      hint: "add one with a [build-system] table",
    });
  }
  await readSdistImports(reading, sdist, root);
  await readLicenseFiles(reading, sdist, root);
  return sdist;
}
