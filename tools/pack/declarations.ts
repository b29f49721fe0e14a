import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import ts from "typescript";
import { root } from "../install.mjs";
import type { Package } from "../workspace.js";

const RELATIVE_IMPORT = /(?<=(?:from |import[ (])")(\.\.?\/[^"]*)\.js(?=")/g;

function compile(libraries: readonly Package[]): ts.Program {
  const { config } = ts.readConfigFile(join(root, "tsconfig.base.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const sources = libraries.flatMap(({ entries }) => entries.map((entry) => entry.source));
  // Checking the bodies of functions is the job of `npm run typecheck`.
  const only = { declaration: true, emitDeclarationOnly: true, noCheck: true };
  return ts.createProgram(sources, { ...options, ...only });
}

function declare(program: ts.Program, source: string): string {
  const file = program.getSourceFile(source);
  if (!file) throw new Error(`${source} is imported, but is not there`);
  let text = "";
  const { diagnostics } = program.emit(file, (_name: string, emitted: string): void => {
    text = emitted;
  });
  if (diagnostics.length === 0) return text;
  throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
}

/**
 * Writes into each `dist` the types that its entries reach, for ESM and for CommonJS.
 * One compilation serves every library, where tsup would start one for each.
 */
export function writeDeclarations(libraries: readonly Package[]): void {
  const program = compile(libraries);
  for (const { home, entries } of libraries) {
    const sources = new Set(entries.map((entry) => entry.source));
    // The loop also reaches the files that it adds.
    for (const source of sources) {
      const text = declare(program, source);
      for (const [, path] of text.matchAll(RELATIVE_IMPORT)) {
        sources.add(resolve(dirname(source), `${path}.ts`));
      }
      const stem = join(home, "dist", relative(join(home, "src"), source)).replace(/\.ts$/, "");
      mkdirSync(dirname(stem), { recursive: true });
      writeFileSync(`${stem}.d.ts`, text);
      writeFileSync(`${stem}.d.cts`, text.replace(RELATIVE_IMPORT, "$1.cjs"));
    }
  }
}
