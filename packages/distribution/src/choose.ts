import { quote } from "@pymeta/diagnostics/internal";
import { normalizeName } from "@pymeta/name-normalization";
import { isStemOf, type Release, splitStem } from "./filename/components.js";
import type { Reading } from "./reading.js";

// No file system holds a longer name, and the path of every license file repeats this one.
const LONGEST_DIRECTORY = 255;

/**
 * Picks the one directory that the file name points to: by its exact spelling, else by name and
 * version, else by name. `suffix` is what follows `{name}-{version}` in a directory's name.
 */
export function chooseDirectory(
  { report }: Reading,
  directories: readonly string[],
  named: readonly Release[],
  suffix: string,
): string | undefined {
  const long = directories.find(({ length }) => length > LONGEST_DIRECTORY);
  if (long !== undefined) {
    const message = `the directory name ${quote(long)} is longer than the limit of ${LONGEST_DIRECTORY} characters`;
    report.add("distribution/limit-exceeded", message);
    return undefined;
  }
  if (directories.length === 1) return directories[0];
  const tests: ((stem: string, release: Release) => boolean)[] = [
    (stem: string, { name, version }: Release): boolean => stem === `${name}-${version}`,
    isStemOf,
    (stem: string, { name }: Release): boolean =>
      splitStem(stem).some((one) => normalizeName(one.name) === normalizeName(name)),
  ];
  for (const test of tests) {
    const matching = directories.filter((directory) => {
      const stem = directory.slice(0, directory.length - suffix.length);
      return named.some((release) => test(stem, release));
    });
    if (matching.length === 1) return matching[0];
  }
  const [first, second] = directories.toSorted().map(quote);
  report.add("distribution/ambiguous-metadata", `both ${first} and ${second} hold metadata`, {
    hint: "keep only the one that the file is named for",
  });
  return undefined;
}
