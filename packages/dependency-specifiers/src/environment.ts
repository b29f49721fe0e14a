import { formatVersion } from "@pymeta/version-specifiers";
import { readVersion } from "@pymeta/version-specifiers/internal";
import type { MarkerField } from "./fields.js";

type NamesField = "extra" | "extras" | "dependency_groups";

/** The values of marker fields, under the spec's names. `extra` holds all the requested extras. */
export type MarkerEnvironment = { [Field in Exclude<MarkerField, NamesField>]?: string } & {
  [Field in NamesField]?: string | readonly string[] | ReadonlySet<string>;
};

/** The interpreter and system for which markers are to be evaluated. */
export interface MarkerTarget {
  /** `"3.12"` or `"3.12.4"`. */
  python: string;
  /** `linux`, `macos` or `darwin`, `windows` or `win32`, `android`, `ios`, `emscripten`, `wasi`. */
  platform: string;
  /** Such as `x86_64` or `arm64`, which are respelled as the platform spells them. */
  machine?: string;
  /** `cpython` (the default), `pypy` or `graalpy`. */
  implementation?: string;
}

interface Platform {
  /** `sys_platform` first, then its other names. */
  names: string[];
  system?: string;
  x64?: string;
  arm64?: string;
}

const PLATFORMS: Platform[] = [
  { names: ["linux"], system: "Linux", x64: "x86_64", arm64: "aarch64" },
  { names: ["darwin", "macos"], system: "Darwin", x64: "x86_64", arm64: "arm64" },
  { names: ["win32", "windows"], system: "Windows", x64: "AMD64", arm64: "ARM64" },
  { names: ["android"], system: "Android", x64: "x86_64", arm64: "aarch64" },
  // Its platform_system is "iOS" or "iPadOS", by the device.
  { names: ["ios"], x64: "x86_64", arm64: "arm64" },
  { names: ["emscripten"], system: "Emscripten" },
  { names: ["wasi"] },
];

const IMPLEMENTATIONS = [
  ["cpython", "CPython"],
  ["pypy", "PyPy"],
  ["graalpy", "GraalVM"],
];

function machineOn(platform: Platform | undefined, machine: string): string {
  if (/^(?:x86_64|amd64|x64)$/i.test(machine)) return platform?.x64 ?? machine;
  return /^(?:arm64|aarch64)$/i.test(machine) ? (platform?.arm64 ?? machine) : machine;
}

/** The fields that follow from a target. What it does not settle, or is not recognized, is left out. */
export function markerEnvironment(target: MarkerTarget): MarkerEnvironment {
  const name = (target.implementation ?? "cpython").toLowerCase();
  const environment: MarkerEnvironment = { implementation_name: name };
  const implementation = IMPLEMENTATIONS.find(([known]) => known === name)?.[1];
  if (implementation) environment.platform_python_implementation = implementation;

  const python = readVersion(target.python);
  if (python && python.release.length > 1) {
    environment.python_version = python.release.slice(0, 2).join(".");
    if (python.release.length > 2 || python.pre) {
      const full = formatVersion({ ...python, release: [...python.release, 0].slice(0, 3) });
      environment.python_full_version = full;
      // The field keeps only the first letter of "candidate".
      if (name === "cpython") environment.implementation_version = full.replace("rc", "c");
    }
  }

  const platform = PLATFORMS.find(({ names }) => names.includes(target.platform.toLowerCase()));
  if (platform) {
    const [system] = platform.names;
    environment.os_name = system === "win32" ? "nt" : "posix";
    environment.sys_platform = system === "linux" && python?.release[0] === 2 ? "linux2" : system;
    if (platform.system) environment.platform_system = platform.system;
  }
  if (target.machine) environment.platform_machine = machineOn(platform, target.machine);
  return environment;
}
