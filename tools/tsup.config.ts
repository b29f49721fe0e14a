import { join } from "node:path";
import { defineConfig, type Options } from "tsup";
import { root } from "./install.mjs";
import { readPackage } from "./workspace.js";

const { manifest, entries } = readPackage(process.cwd());
const entry = entries.map(({ name }) => `src/${name}.ts`);

const shared: Options = {
  clean: true,
  target: "es2022",
  // Deno needs the prefix.
  removeNodeProtocol: false,
  tsconfig: join(root, "tsconfig.base.json"),
};

const library: Options = { ...shared, entry, format: ["esm", "cjs"], dts: true };

// A command is bundled with all that it uses. CommonJS starts sooner than a module does, and the
// split leaves on disk what a run does not need.
const command: Options = {
  ...shared,
  entry: ["src/bin.ts"],
  format: ["cjs"],
  splitting: true,
  minify: true,
  shims: true,
};

export default defineConfig(manifest.bin ? command : library);
