import { join } from "node:path";
import { defineConfig, type Options } from "tsup";
import { blockOnFiles, regroupChunks, spareStreams } from "./command-chunks.js";
import { root } from "./install.mjs";
import { type Package, readPackage } from "./workspace.js";

const shared: Options = {
  clean: true,
  target: "es2022",
  // Deno needs the prefix.
  removeNodeProtocol: false,
  tsconfig: join(root, "tsconfig.base.json"),
};

/** How a library is built. */
export function library({ entries }: Package): Options {
  const entry = Object.fromEntries(entries.map(({ name, source }) => [name, source]));
  return { ...shared, entry, format: ["esm", "cjs"] };
}

// A command is bundled with all that it uses, and the split leaves on disk what a run does not need.
const command: Options = {
  ...shared,
  entry: ["src/bin.ts", "src/*.{entry,worker}.ts"],
  format: ["esm"],
  splitting: true,
  esbuildPlugins: [
    spareStreams,
    blockOnFiles,
    regroupChunks({
      check: ["src/commands/check.ts", "src/print/text.ts", "src/subject/metadata.ts"],
      project: ["src/subject/project.ts", "../pyproject/src/node.ts"],
      distribution: ["src/subject/distribution.ts", "../distribution/src/internal.ts"],
    }),
  ],
};

const current = readPackage(process.cwd());

export default defineConfig(current.manifest.bin ? command : library(current));
