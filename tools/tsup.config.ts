import { readFileSync } from "node:fs";
import { defineConfig, type Options } from "tsup";

interface Manifest {
  bin?: Record<string, string>;
  exports?: Record<string, unknown>;
}

const manifest: Manifest = JSON.parse(readFileSync("package.json", "utf8"));

// The export "./node" is built from src/node.ts. An export that names a plain file ships as it is.
const entry = Object.entries(manifest.exports ?? {})
  .filter(([, target]) => typeof target === "object")
  .map(([name]) => `src/${name === "." ? "index" : name.slice(2)}.ts`);

const shared: Options = {
  clean: true,
  target: "es2022",
  // Deno needs the prefix.
  removeNodeProtocol: false,
  tsconfig: "../../tsconfig.base.json",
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
