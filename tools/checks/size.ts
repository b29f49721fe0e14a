import { gzipSync } from "node:zlib";
import { build, type Plugin } from "esbuild";

/** Options of `bundle`. */
export interface BundleOptions {
  minify?: boolean;
  /** Leaves the imports of other packages, and lazy ones, as they are. */
  ownCodeOnly?: boolean;
}

const skipLazyImports: Plugin = {
  name: "skip-lazy-imports",
  setup({ onResolve }): void {
    onResolve({ filter: /./ }, ({ kind }) =>
      kind === "dynamic-import" ? { external: true } : null,
    );
  },
};

/** Minifies a module with all that it imports from the `node_modules` of a directory. */
export async function bundle(
  contents: string,
  directory: string,
  { minify = true, ownCodeOnly = false }: BundleOptions = {},
): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: directory },
    // Or the checkout's own paths would lead to the source.
    tsconfigRaw: {},
    bundle: true,
    minify,
    ...(ownCodeOnly && { packages: "external" as const, plugins: [skipLazyImports] }),
    format: "esm",
    target: "es2022",
    external: ["node:*"],
    logLevel: "silent",
    write: false,
  });
  return outputFiles[0]?.text ?? "";
}

/** The bytes of code as a server sends it. */
export function gzippedSize(code: string): number {
  return gzipSync(code, { level: 9 }).length;
}
