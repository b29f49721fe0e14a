import type { Marker, MarkerComparison, MarkerEnvironment } from "@pymeta/dependency-specifiers";
import { parseVersion, type SpecifierSet, satisfies } from "@pymeta/version-specifiers";

type Sample = Record<string, string>;

const MOST_SAMPLES = 2000;

// uv writes a comparison with the second as one with the first.
const PLATFORMS: readonly [sysPlatform: string, platformSystem: string][] = [
  ["linux", "Linux"],
  ["darwin", "Darwin"],
  ["win32", "Windows"],
  ["aix", "AIX"],
  ["android", "Android"],
  ["emscripten", "Emscripten"],
];

/** Every comparison of a marker. The parser's limit on nesting bounds the recursion. */
export function listComparisons(marker: Marker | undefined): MarkerComparison[] {
  if (!marker) return [];
  return marker.kind === "comparison" ? [marker] : marker.terms.flatMap(listComparisons);
}

/** The field and the constant of a comparison, whichever side each is on. */
export function sidesOf({ left, right }: MarkerComparison): [field: string, constant: string] {
  const [field, constant] = "field" in left ? [left, right] : [right, left];
  return ["field" in field ? field.field : "", "constant" in constant ? constant.constant : ""];
}

/** The releases at and around each version that the constants name. */
function versionsAround(constants: Iterable<string>): string[] {
  const versions = new Set(["0.0.0", "3.99.0"]);
  for (const word of [...constants].flatMap((constant) => constant.split(/[\s,]+/))) {
    const [major = 0, minor = 0, micro = 0] = word
      .split(".")
      .map((part) => Number.parseInt(part, 10) || 0);
    versions.add(`${major}.${minor}.${micro}`).add(`${major}.${minor}.${micro + 1}`);
    versions.add(`${major}.${minor + 1}.0`).add(`${major}.${Math.max(minor - 1, 0)}.0`);
  }
  return [...versions];
}

function samplePythons(constants: Iterable<string>, supported: SpecifierSet): Sample[] {
  return versionsAround(constants)
    .filter((text) => {
      const version = parseVersion(text);
      return version.ok && satisfies(version.value, supported);
    })
    .map((full) => ({
      python_full_version: full,
      python_version: full.slice(0, full.lastIndexOf(".")),
    }));
}

function samplePlatforms(constants: Iterable<string>): Sample[] {
  return [...constants, "other"].map((name) => {
    const [platform, system] = PLATFORMS.find((pair) => pair.includes(name)) ?? [name, name];
    return { sys_platform: platform, platform_system: system };
  });
}

/**
 * Environments that tell the markers apart: each combination of the values that they name, and of
 * one that they do not, on the supported Pythons. Past a limit, only the first combinations.
 */
export function sampleEnvironments(
  comparisons: readonly MarkerComparison[],
  supported: SpecifierSet,
): MarkerEnvironment[] {
  const constants = new Map<string, Set<string>>();
  for (const [field, constant] of comparisons.map(sidesOf)) {
    const axis = field
      .replace("python_full_", "python_")
      .replace("platform_system", "sys_platform");
    constants.set(axis, (constants.get(axis) ?? new Set()).add(constant));
  }
  let samples: Sample[] = [{}];
  for (const [axis, values] of constants) {
    let choices: Sample[];
    if (axis === "python_version") choices = samplePythons(values, supported);
    else if (axis === "sys_platform") choices = samplePlatforms(values);
    else {
      const others = /implementation_version|release/.test(axis)
        ? versionsAround(values)
        : ["other"];
      choices = [...values, ...others].map((value) => ({ [axis]: value }));
    }
    samples = samples
      .slice(0, Math.ceil(MOST_SAMPLES / (choices.length || 1)))
      .flatMap((sample) => choices.map((choice) => ({ ...sample, ...choice })));
  }
  return samples;
}
