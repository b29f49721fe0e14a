import { readFileSync } from "node:fs";
import { defineConfig } from "tsup";

interface Manifest {
  exports?: Record<string, unknown>;
}

const manifest: Manifest = JSON.parse(readFileSync("package.json", "utf8"));

// The export "./node" is built from src/node.ts. An export that names a plain file ships as it is.
const entry = Object.entries(manifest.exports ?? {})
  .filter(([, target]) => typeof target === "object")
  .map(([name]) => `src/${name === "." ? "index" : name.slice(2)}.ts`);

export default defineConfig({
  entry,
  format: ["esm", "cjs"],
  dts: true,
  clean: true,
  target: "es2022",
  // Deno needs the prefix.
  removeNodeProtocol: false,
  tsconfig: "../../tsconfig.base.json",
});
