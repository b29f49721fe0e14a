import { join } from "node:path";
import type { BuildOptions } from "esbuild";
import { build } from "tsup";
import { root } from "../install.mjs";
import type { Package } from "../workspace.js";
import { writeDeclarations } from "./declarations.js";

/** Builds the code and the types of libraries in this process, since starting the tools takes longest. */
export async function buildLibraries(libraries: readonly Package[]): Promise<void> {
  process.stderr.write("pymeta: building the libraries...\n");
  const start = process.cwd();
  for (const { home } of libraries) {
    // tsup and its config read the package in the current directory, but esbuild keeps its first.
    process.chdir(home);
    await build({
      config: join(root, "tools", "tsup.config.ts"),
      dts: false,
      silent: true,
      esbuildOptions(options: BuildOptions): void {
        options.absWorkingDir = home;
      },
    });
  }
  process.chdir(start);
  writeDeclarations(libraries);
}
