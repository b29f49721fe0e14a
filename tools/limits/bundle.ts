import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { root } from "../install.mjs";

/** A script that runs without a loader, so that its heap and its time are the product's alone. */
export interface Bundle {
  file: string;
  remove(): void;
}

/** Bundles a TypeScript file, named from the root of the checkout, into a temporary directory. */
export function bundle(entry: string): Bundle {
  const directory = mkdtempSync(join(tmpdir(), "pymeta-bundle-"));
  const file = join(directory, "main.mjs");
  buildSync({
    entryPoints: [join(root, entry)],
    outfile: file,
    bundle: true,
    platform: "node",
    format: "esm",
    mainFields: ["module", "main"],
    logLevel: "error",
    banner: {
      js: 'const require = (await import("node:module")).createRequire(import.meta.url);',
    },
  });
  return { file, remove: (): void => rmSync(directory, { recursive: true, force: true }) };
}
