// Writes tarballs, and prints their paths and nothing else on standard output.
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { root } from "../install.mjs";
import type { Package } from "../workspace.js";
import { findPackage, listReleased, withSiblings } from "./select.js";
import { writeTarballs } from "./tarballs.js";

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
for (const tarball of await writeTarballs(packages, out)) console.log(tarball);
