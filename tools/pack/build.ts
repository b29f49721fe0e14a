import { relative } from "node:path";
import { buildCommand } from "../build-command.mjs";
import { root } from "../install.mjs";
import type { Package } from "../workspace.js";
import { writeNotices } from "./notices.js";

/** Fills the `dist` of each package with all that its tarball needs. No sibling has to be built first. */
export async function buildPackages(packages: readonly Package[]): Promise<void> {
  for (const command of packages.filter(({ manifest }) => manifest.bin)) {
    buildCommand(relative(root, command.home));
    writeNotices(command);
  }

  const libraries = packages.filter(({ manifest }) => !manifest.bin);
  if (libraries.length === 0) return;
  // A command should not wait for the compiler to load.
  const { buildLibraries } = await import("./libraries.js");
  await buildLibraries(libraries);
}
