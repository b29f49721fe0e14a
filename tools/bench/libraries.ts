import { cpSync, existsSync, mkdirSync, realpathSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { build } from "tsup";
import { library } from "../tsup.config.js";
import { listPackages } from "../workspace.js";

/** Builds each library's modules as they are published, into the `node_modules` of a directory. */
export async function installLibraries(directory: string): Promise<void> {
  for (const one of listPackages().filter(({ manifest }) => !manifest.bin)) {
    const home = join(directory, "node_modules", one.manifest.name);
    const dependencies = Object.keys(one.manifest.dependencies ?? {});
    await build({
      ...library(one),
      config: false,
      silent: true,
      format: "esm",
      dts: false,
      outDir: join(home, "dist"),
      external: dependencies.map((name) => new RegExp(`^${name}(?:/|$)`)),
    });
    cpSync(join(one.home, "package.json"), join(home, "package.json"));
    for (const name of dependencies.filter((other) => !other.startsWith("@pymeta/"))) {
      const link = join(home, "node_modules", name);
      if (existsSync(link)) continue;
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(realpathSync(join(one.home, "node_modules", name)), link, "junction");
    }
  }
}
