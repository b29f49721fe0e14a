import { copyFileSync, existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { root, runStep } from "../install.mjs";
import type { Package } from "../workspace.js";
import { buildPackages } from "./build.js";

/** The file name of a package's tarball, as npm spells it. */
export function tarballName({ manifest }: Package): string {
  return `${manifest.name.replace("@", "").replace("/", "-")}-${manifest.version}.tgz`;
}

/** Builds and packs each package into the directory `out`, and gives the paths in the same order. */
export async function writeTarballs(packages: readonly Package[], out: string): Promise<string[]> {
  await buildPackages(packages);

  // pnpm adds the root's LICENSE only when no path of the package has that word in it.
  const copies = packages
    .map(({ home }) => join(home, "LICENSE"))
    .filter((one) => !existsSync(one));
  process.once("exit", (): void => {
    for (const copy of copies) rmSync(copy, { force: true });
  });
  for (const copy of copies) copyFileSync(join(root, "LICENSE"), copy);

  // pnpm, unlike npm, turns `workspace:*` into exact versions.
  runStep("packing", process.execPath, [
    join(root, "node_modules", "pnpm", "bin", "pnpm.cjs"),
    ...packages.map(({ manifest }) => `--filter=${manifest.name}`),
    ...["pack", "--loglevel=info", `--pack-destination=${out}`],
  ]);
  return packages.map((one) => join(out, tarballName(one)));
}
