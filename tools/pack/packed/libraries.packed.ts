import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { root } from "../../install.mjs";
import { type Entry, publicEntries } from "../../workspace.js";
import { withSiblings } from "../select.js";
import { PROGRAMS, toCommonJs } from "./programs.js";
import { run } from "./run.js";
import { installedIn, libraries, packed, projectWith, tarballOf } from "./scratch.js";

// Node 20 before 20.19 cannot require an ES module, and has no flag to say so.
const NO_REQUIRE_OF_ESM = "--no-experimental-require-module";
const NODE = [process.execPath];
if (process.allowedNodeEnvironmentFlags.has(NO_REQUIRE_OF_ESM)) NODE.push(NO_REQUIRE_OF_ESM);

const project = await projectWith(libraries.map(({ folder }) => tarballOf(folder)));
const entries = libraries.flatMap((one) => one.entries);

function runFile(name: string, code: string): Promise<string> {
  writeFileSync(join(project, name), code);
  return run(project, [...NODE, name]);
}

async function exportsOf(load: "require" | "import"): Promise<Record<string, string[]>> {
  const lines = entries.map(
    ({ specifier }) => `"${specifier}": Object.keys(await ${load}("${specifier}")).sort(),`,
  );
  const code = `console.log(JSON.stringify({ ${lines.join("\n")} }));`;
  return JSON.parse(await runFile("exports.cjs", toCommonJs(code)));
}

const exported = await exportsOf("import");

test("every entry has the same exports in ESM and in CommonJS", async () => {
  expect(await exportsOf("require")).toEqual(exported);
  expect(Object.keys(exported).filter((name) => exported[name]?.length === 0)).toEqual([]);
});

describe.each(PROGRAMS)("$title", ({ code, output }) => {
  test("in ESM", async () => expect(await runFile("program.mjs", code)).toBe(output));
  test("in CommonJS", async () =>
    expect(await runFile("program.cjs", toCommonJs(code))).toBe(output));
});

// In CommonJS each entry has its own copy of the code that it shares with another.
test.each(["esm", "cjs"] as const)("in %s they pass the conformance suite", async (format) => {
  const resolveDir = join(root, "spec-tests", "adapters", "pymeta");
  const files = readdirSync(join(resolveDir, "operations"));
  const contents = `import { serve } from "./serve.ts";
    ${files.map((file, n) => `import { operations as o${n} } from "./operations/${file}";`).join("\n")}
    serve({ ${files.map((_, n) => `...o${n}`).join()} });`;
  const outfile = join(project, format === "esm" ? "adapter.mjs" : "adapter.cjs");
  const options = { bundle: true, platform: "node", tsconfigRaw: {}, format, outfile } as const;
  buildSync({ ...options, stdin: { contents, resolveDir }, packages: "external" });
  expect(readFileSync(outfile, "utf8")).toContain('"@pymeta/distribution"');

  const runner = [process.execPath, join(packed, "spec-tests", "dist", "bin.cjs")];
  const report = await run(project, [...runner, "--format=json", "--", ...NODE, outfile]);
  const { results }: { results: { status: string }[] } = JSON.parse(report);
  expect(results.length).toBeGreaterThan(1000);
  expect(results.filter(({ status }) => status !== "pass")).toEqual([]);
});

describe.each([
  ["node16", "node16", ["mts", "cts"]],
  ["bundler", "esnext", ["ts"]],
])("under tsc with %s resolution", (moduleResolution, module, extensions) => {
  async function check(used: readonly Entry[], environment: object): Promise<string> {
    // A record fails to compile when the types have an export more, or one fewer, than the code.
    const uses = used.map(({ specifier }, n) => {
      const keys = exported[specifier]?.map((key) => `${key}: 0`).join();
      return `import * as e${n} from "${specifier}";
        export const k${n}: Record<Exclude<keyof typeof e${n}, "default">, 0> = { ${keys} };`;
    });
    const code = `${uses.join("\n")}
      import { parseCoreMetadata } from "@pymeta/core-metadata-parse";
      import { unwrap } from "@pymeta/diagnostics";
      export const name: string | undefined = unwrap(parseCoreMetadata("")).name;
      // @ts-expect-error
      export const wrong: number = unwrap(parseCoreMetadata("")).name;`;
    const files = extensions.map((extension) => `use.${extension}`);
    for (const file of files) writeFileSync(join(project, file), code);
    const strict = { strict: true, skipLibCheck: false, noEmit: true, target: "es2022" };
    const compilerOptions = { ...strict, module, moduleResolution, ...environment };
    writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions, files }));
    return run(project, [process.execPath, join(root, "node_modules/typescript/bin/tsc")]);
  }

  test("the main entries need no types of Node", async () => {
    const main = libraries.flatMap(publicEntries).filter(({ name }) => name !== "node");
    expect(await check(main, { types: [], lib: ["es2022", "dom"] })).toBe("");
  });

  test("no entry needs the types of a browser", async () => {
    const typeRoots = [join(root, "node_modules", "@types")];
    expect(await check(entries, { types: ["node"], typeRoots, lib: ["es2022"] })).toBe("");
  });
});

test.each(libraries)("$folder has bundled no other package", ({ manifest }) => {
  const dist = join(installedIn(project, manifest.name).home, "dist");
  const scripts = readdirSync(dist).filter((file) => /\.c?js$/.test(file));
  const code = scripts.map((file) => readFileSync(join(dist, file), "utf8")).join("\n");
  // esbuild heads the code of each source file with its path.
  const sources = code.match(/(?<=^\/\/ )\S+\.[cm]?[jt]s$/gm) ?? [];
  expect(sources).not.toEqual([]);
  expect(sources.filter((source) => !source.startsWith("src/"))).toEqual([]);
});

test.each(libraries)("$folder loads with only the tarballs that it needs", async (one) => {
  const alone = await projectWith(withSiblings([one]).map(({ folder }) => tarballOf(folder)));
  const loads = one.entries.map(
    ({ specifier }) => `require("${specifier}"); import("${specifier}");`,
  );
  expect(await run(alone, [...NODE, "--eval", loads.join("")])).toBe("");
});
