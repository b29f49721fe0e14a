import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { type Metafile, type OutputFile, type Plugin, transformSync } from "esbuild";
import { rollup } from "rollup";

/** For each file to write, the lazily imported sources that it holds with all that they import. */
export type Groups = Record<string, string[]>;

// Each of these loads Node's streams, which takes longer than checking a file, for a feature that
// we do not use: subcommands in other programs, and a guess at whether to use colour.
const EAGER_LOADS: [file: RegExp, eager: string, lazy: string][] = [
  [
    /commander[\\/]lib[\\/]command\.js$/,
    "require('node:child_process')",
    "{ spawn: (...args) => require('node:child_process').spawn(...args) }",
  ],
  [/picocolors\.js$/, "(p.stdout || {}).isTTY", "false"],
];

/** Keeps libraries from loading Node's streams. The build fails if their text has changed. */
export const spareStreams: Plugin = {
  name: "spare-streams",
  setup(build): void {
    for (const [filter, eager, lazy] of EAGER_LOADS) {
      build.onLoad({ filter }, async ({ path }) => {
        const source = await readFile(path, "utf8");
        if (!source.includes(eager)) throw new Error(`${path} no longer has ${eager}`);
        return { contents: source.replace(eager, lazy) };
      });
    }
  },
};

/** Gives the workspace's packages the command's own `src/blocking-fs.ts`, if it has one. */
export const blockOnFiles: Plugin = {
  name: "block-on-files",
  setup(build): void {
    const path = resolve("src", "blocking-fs.ts");
    if (!existsSync(path)) return;
    build.onResolve({ filter: /^node:fs\/promises$/ }, ({ importer }) =>
      importer.includes("node_modules") ? null : { path },
    );
  },
};

function minify(code: string): string {
  // V8 builds the character sets of a literal with `\p{...}` on loading, even if it never runs.
  const supported = { "regexp-unicode-property-escapes": false };
  const small = transformSync(code, { format: "cjs", target: "es2022", minify: true, supported });
  // esbuild leaves these in regular expressions, and one is enough to make V8 decode a file slowly.
  const escaped = (one: string): string => `\\u${one.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return small.code.replace(/[\x80-\uffff]/g, escaped);
}

/**
 * Names the file of each chunk. The first group has all that it needs, and what only later groups
 * share gets a file of its own, so that no two files import each other.
 */
function assignChunks({ outputs }: Metafile, groups: Groups): Map<string, string> {
  const [first] = Object.keys(groups);
  const owners = new Map<string, string>();
  for (const [group, sources] of Object.entries(groups)) {
    const chunks = new Set(
      Object.keys(outputs).filter((one) => sources.includes(outputs[one]?.entryPoint ?? "")),
    );
    for (const chunk of chunks) {
      const owner = owners.get(resolve(chunk));
      if (owner === first) continue;
      owners.set(resolve(chunk), owner ? `${owner}-${group}` : group);
      for (const { path, kind, external } of outputs[chunk]?.imports ?? []) {
        if (kind === "import-statement" && !external) chunks.add(path);
      }
    }
  }
  return owners;
}

async function regroup(
  files: OutputFile[],
  metafile: Metafile,
  groups: Groups,
): Promise<OutputFile[]> {
  const texts = new Map(files.map(({ path, text }) => [path, text]));
  const owners = assignChunks(metafile, groups);
  const input = [...texts.keys()].filter((path) =>
    /[\\/](?:bin|[\w-]+\.(?:entry|worker))\.js$/.test(path),
  );
  const bundle = await rollup({
    input,
    external: (id) => !id.startsWith(".") && !texts.has(id),
    logLevel: "silent",
    plugins: [
      {
        name: "chunks",
        resolveId: (id, importer) => (importer ? join(dirname(importer), id) : id),
        load: (id) => texts.get(id),
      },
    ],
  });
  const { output } = await bundle.generate({
    format: "cjs",
    dynamicImportInCjs: false,
    hoistTransitiveImports: false,
    entryFileNames: "[name].cjs",
    chunkFileNames: "[name].cjs",
    manualChunks: (id) => owners.get(id),
  });
  return output
    .filter((file) => file.type === "chunk")
    .map(({ fileName, code }): OutputFile => {
      const text = minify(code);
      const path = join(dirname(input[0] ?? ""), fileName);
      return { path, text, contents: Buffer.from(text), hash: "" };
    });
}

/**
 * Turns esbuild's many small modules into a few CommonJS files, which start much sooner. tsup's own
 * way to CommonJS, Sucrase, makes each `?.` a slow call, and misreads minified code.
 */
export function regroupChunks(groups: Groups): Plugin {
  return {
    name: "regroup-chunks",
    setup(build): void {
      build.onEnd(async (result) => {
        const { outputFiles, metafile } = result;
        if (outputFiles && metafile)
          result.outputFiles = await regroup(outputFiles, metafile, groups);
      });
    },
  };
}
