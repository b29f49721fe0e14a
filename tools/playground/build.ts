import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { type BuildOptions, build, type Plugin, type PluginBuild } from "esbuild";
import { root } from "../install.mjs";
import { loadBoard } from "./board.js";

/** The files of the static page, by name. */
export type Site = Map<string, string>;

const PAGE = join(root, "tools", "playground", "page");

// The command's readers share their files with code that opens paths, which the page never calls.
const withoutNode: Plugin = {
  name: "without-node",
  setup(builder: PluginBuild): void {
    builder.onResolve({ filter: /^node:|^@pymeta\/[\w-]+\/node$/ }, () => ({
      external: true,
      sideEffects: false,
    }));
  },
};

/** Provides `built:NAME` modules, whose default export is the given text. */
function builtModules(texts: Record<string, string>): Plugin {
  return {
    name: "built",
    setup(builder: PluginBuild): void {
      builder.onResolve({ filter: /^built:/ }, ({ path }) => ({
        path: path.slice("built:".length),
        namespace: "built",
      }));
      builder.onLoad({ filter: /^/, namespace: "built" }, ({ path }) => ({
        contents: texts[path],
        loader: "text",
      }));
    },
  };
}

async function bundle(entries: string[], options: BuildOptions): Promise<Site> {
  const { outputFiles, metafile } = await build({
    ...options,
    entryPoints: entries.map((entry) => join(PAGE, entry)),
    bundle: true,
    minify: true,
    target: "es2022",
    outdir: "site",
    write: false,
    metafile: true,
    tsconfig: join(root, "tsconfig.base.json"),
  });
  const left = Object.values(metafile.outputs)
    .flatMap(({ imports }) => imports)
    .find(({ external }) => external);
  if (left) throw new Error(`the page reaches ${left.path}, which a browser does not have`);
  return new Map(outputFiles.map(({ path, text }) => [basename(path), text]));
}

/** Builds the page from the packages' source. */
export async function buildSite(): Promise<Site> {
  const worker = await bundle(["../check/worker.ts"], { plugins: [withoutNode] });
  const built = { worker: worker.get("worker.js") as string, board: JSON.stringify(loadBoard()) };
  const site = await bundle(["main.ts", "style.css"], {
    format: "esm",
    splitting: true,
    plugins: [builtModules(built)],
  });
  for (const name of ["index.html", "icon.svg"]) {
    site.set(name, readFileSync(join(PAGE, name), "utf8"));
  }
  return site;
}
