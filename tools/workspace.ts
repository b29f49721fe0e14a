import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./install.mjs";

/** The parts of a package.json that the tools read. */
export interface Manifest {
  name: string;
  version: string;
  description: string;
  bin?: Record<string, string>;
  exports?: Record<string, unknown>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

/** One thing that can be imported from a package. */
export interface Entry {
  /** `index` for the main entry, else the subpath, such as `node`. */
  name: string;
  specifier: string;
  source: string;
}

/** A folder below `packages/`. */
export interface Package {
  folder: string;
  home: string;
  manifest: Manifest;
  entries: Entry[];
}

/** Reads the package in a directory. */
export function readPackage(home: string): Package {
  const manifest: Manifest = JSON.parse(readFileSync(join(home, "package.json"), "utf8"));
  // An export that names a plain file ships as it is, and has no source.
  const entries = Object.entries(manifest.exports ?? {})
    .filter(([, target]) => typeof target === "object")
    .map(([subpath]): Entry => {
      const name = subpath === "." ? "index" : subpath.slice(2);
      const source = join(home, "src", `${name}.ts`);
      return { name, specifier: manifest.name + subpath.slice(1), source };
    });
  return { folder: home.split(/[\\/]/).at(-1) ?? "", home, manifest, entries };
}

/** Every package below `packages/`, by name. */
export function listPackages(): Package[] {
  const packages = join(root, "packages");
  return readdirSync(packages, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => readPackage(join(packages, entry.name)));
}

/** The entries that users may import. */
export function publicEntries({ entries }: Package): Entry[] {
  return entries.filter((entry) => entry.name !== "internal");
}

/** A package's source files, without its tests and their fixtures. */
export function listSources({ home }: Package): string[] {
  return readdirSync(join(home, "src"), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts") && !/\.(?:test|fixtures)\.ts$/.test(name))
    .sort()
    .map((name) => join(home, "src", name));
}
