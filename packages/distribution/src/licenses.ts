import { isAtLeast } from "@pymeta/core-metadata-parse/internal";
import { decodeText, quote } from "@pymeta/diagnostics/internal";
import { toPath } from "./archive/archive.js";
import { hasParentSegment, isAbsolute } from "./archive/links.js";
import type { Distribution, LicenseFile } from "./model.js";
import { loadAll, type Reading } from "./reading.js";
import { Tally } from "./tally.js";

/** One `License-File`, the places to look for it with the right one first, and where it is. */
interface Search {
  declaredAs: string;
  index: number;
  places: string[];
  found?: string;
}

const LICENSE_NAME = /^(?:(?:un)?licen[cs]e|copying|notice|authors)/i;

/** Whether a file or directory of this name usually holds license text. */
export function isLicenseName(name: string): boolean {
  return LICENSE_NAME.test(name) && !/\.py[ci]?$/.test(name);
}

/** `root` is the metadata's directory with its slash. */
function listPlaces({ kind }: Distribution, root: string, declared: string): string[] {
  const path = toPath(declared.replaceAll("\\", "/"));
  // Validation reports a path that leads elsewhere. Only its last segment is ever looked up.
  const name = path.slice(path.lastIndexOf("/") + 1);
  const leaves = isAbsolute(declared) || hasParentSegment(declared);
  if (name === "" || name === ".." || isAbsolute(name)) return [];
  if (leaves) return kind === "sdist" ? [] : [root + name];
  if (kind === "sdist") return [root + path];
  return [`${root}licenses/${path}`, root + path, root + name, `${root}license_files/${path}`];
}

async function search(reading: Reading, searches: readonly Search[]): Promise<void> {
  for (let round = 0, open = searches; ; round++) {
    open = open.filter(({ found, places }) => found === undefined && round < places.length);
    if (open.length === 0) return;
    await loadAll(
      reading,
      open.map(({ places }) => places[round] as string),
    );
    for (const one of open) {
      if (reading.loaded.has(one.places[round] as string)) one.found = one.places[round];
    }
  }
}

function checkPlace(tally: Tally, distribution: Distribution, one: Search): void {
  const { kind, metadata, metadataFile } = distribution;
  const { declaredAs, index, places, found } = one;
  const [place] = places;
  // No spec gives license files a place in an egg, and setuptools copies none there.
  if (kind === "egg" || kind === "egg-info") return;
  if (place === undefined || found === place || hasParentSegment(declaredAs)) return;
  const enforced = isAtLeast(metadata.metadataVersion, "2.4");
  if (found !== undefined && !enforced) return;
  tally.add(
    enforced ? "distribution/missing-license-file" : "distribution/missing-legacy-license-file",
    `the license file ${quote(declaredAs)} is not at ${quote(place)}`,
    {
      hint: found ? `move it there from ${quote(found)}` : "include the file, or remove the field",
      file: metadataFile,
      path: ["licenseFiles", index],
    },
  );
}

function listUndeclared({ kind, files = [] }: Distribution, root: string): string[] {
  return files.filter((file) => {
    if (!file.startsWith(root) || hasParentSegment(file)) return false;
    const below = file.slice(root.length);
    if (!below.includes("/")) return isLicenseName(below);
    return kind !== "sdist" && /^(?:licenses|license_files|LICENSES)\//.test(below);
  });
}

/** Finds, checks and decodes each `License-File`; without any, the files named like one. */
export async function readLicenseFiles(
  reading: Reading,
  distribution: Distribution,
  root: string,
): Promise<void> {
  const tally = new Tally(reading.report);
  const licenseFiles: LicenseFile[] = [];
  const seen = new Set<string>();
  const add = (file: string, declaredAs?: string): void => {
    const content = reading.loaded.get(file);
    if (!content || seen.has(file)) return;
    seen.add(file);
    const { text, encoding } = decodeText(content);
    const declaration = declaredAs === undefined ? {} : { declaredAs };
    licenseFiles.push({ file, ...declaration, text: text.replace(/^\ufeff/, "") });
    if (encoding === "UTF-8" || declaredAs === undefined) return;
    const start = text.search(/\P{ASCII}/u);
    const message = `the license file is not UTF-8, and was read as ${encoding}`;
    const span = { start, end: start + 1 };
    tally.add("distribution/license-encoding", message, { hint: "save it as UTF-8", file, span });
  };

  const searches = (distribution.metadata.licenseFiles ?? []).map(
    (declaredAs, index): Search => ({
      declaredAs,
      index,
      places: listPlaces(distribution, root, declaredAs),
    }),
  );
  await search(reading, searches);
  for (const one of searches) {
    checkPlace(tally, distribution, one);
    if (one.found !== undefined) add(one.found, one.declaredAs);
  }
  if (searches.length === 0) {
    const undeclared = listUndeclared(distribution, root);
    await loadAll(reading, undeclared);
    for (const file of undeclared) add(file);
  }
  tally.close();
  distribution.licenseFiles = licenseFiles;
}
