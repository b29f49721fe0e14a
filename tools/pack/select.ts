import { join } from "node:path";
import { root } from "../install.mjs";
import { listPackages, type Package, readPackage } from "../workspace.js";

/** Every package that is released: those below `packages/`, and the conformance suite. */
export function listReleased(): Package[] {
  return [...listPackages(), readPackage(join(root, "spec-tests"))];
}

/** The package with this folder name or npm name. */
export function findPackage(name: string): Package | undefined {
  return listReleased().find(({ folder, manifest }) => name === folder || name === manifest.name);
}

/** Some packages, and every sibling that must be installed beside them. */
export function withSiblings(packages: readonly Package[]): Package[] {
  const released = listReleased();
  const names = new Set(packages.map(({ manifest }) => manifest.name));
  // The loop also reaches the names that it adds.
  for (const name of names) {
    const { dependencies = {} } =
      released.find((one) => one.manifest.name === name)?.manifest ?? {};
    for (const dependency of Object.keys(dependencies)) names.add(dependency);
  }
  return released.filter(({ manifest }) => names.has(manifest.name));
}
