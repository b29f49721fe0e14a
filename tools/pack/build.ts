import { join, relative } from "node:path";
import { buildCommand } from "../build-command.mjs";
import { root, runStep } from "../install.mjs";
import type { Package } from "../workspace.js";
import { writeNotices } from "./notices.js";

const TSUP = [
  join(root, "node_modules", "tsup", "dist", "cli-default.js"),
  ...["--config", join(root, "tools", "tsup.config.ts"), "--no-dts"],
];

/** Fills the `dist` of each package with all that its tarball needs. No sibling has to be built first. */
export async function buildPackages(packages: readonly Package[]): Promise<void> {
  for (const command of packages.filter(({ manifest }) => manifest.bin)) {
    buildCommand(relative(root, command.home));
    writeNotices(command);
  }

  const libraries = packages.filter(({ manifest }) => !manifest.bin);
  if (libraries.length === 0) return;
  for (const { home, manifest } of libraries) {
    runStep(`building ${manifest.name}`, process.execPath, TSUP, home);
  }
  process.stderr.write("pymeta: writing types...\n");
  // A command has no types, and should not wait for the compiler to load.
  const { writeDeclarations } = await import("./declarations.js");
  writeDeclarations(libraries);
}
