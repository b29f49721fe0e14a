// Writes tarballs, and prints their paths and nothing else on standard output.
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { root, runStep } from "../install.mjs";
import type { Package } from "../workspace.js";
import { buildPackages } from "./build.js";
import { findPackage, listReleased, tarballName, withSiblings } from "./select.js";

function refuse(problem: string): never {
  const names = listReleased().map(({ folder }) => folder);
  console.error(`pymeta: ${problem}`);
  console.error(`usage: npm run pack -- [NAME...] [--out DIRECTORY]\nnames: ${names.join(", ")}`);
  process.exit(2);
}

function readArguments(): { packages: Package[]; out: string } {
  try {
    const { positionals, values } = parseArgs({
      allowPositionals: true,
      options: { out: { type: "string" } },
    });
    const named = positionals.map(
      (name) => findPackage(name) ?? refuse(`there is no package ${JSON.stringify(name)}`),
    );
    return {
      packages: named.length > 0 ? withSiblings(named) : listReleased(),
      // npm runs scripts from the root of the checkout, but paths are meant from where it was called.
      out: values.out ? resolve(process.env.INIT_CWD ?? ".", values.out) : join(root, "dist"),
    };
  } catch (error) {
    return refuse((error as Error).message);
  }
}

const { packages, out } = readArguments();
await buildPackages(packages);
// pnpm, unlike npm, adds the root's LICENSE and turns `workspace:*` into exact versions.
runStep("packing", process.execPath, [
  join(root, "node_modules", "pnpm", "bin", "pnpm.cjs"),
  ...packages.map(({ manifest }) => `--filter=${manifest.name}`),
  ...["pack", "--loglevel=info", `--pack-destination=${out}`],
]);
for (const one of packages) console.log(join(out, tarballName(one)));
