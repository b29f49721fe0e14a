// Compiling the bundle takes longer than checking a file. So, as Python does with its bytecode, the
// command keeps V8's beside its own files, where only those who could change the code can write.
import { readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { sep } from "node:path";
import { Script } from "node:vm";

/** Loads the CommonJS files of the bundle, each from its cache if it has one. */
export interface CodeCache {
  /** Like `require`. */
  load(id: string): unknown;
  /** Writes the cache of each loaded file, if any of them had none. It never fails. */
  save(): void;
}

function cacheOf(file: string): string {
  return `${file}.${process.versions.v8}.cache`;
}

function readCache(file: string): Buffer | undefined {
  try {
    // Of the source, V8 itself compares only the length.
    const written = statSync(cacheOf(file), { throwIfNoEntry: false })?.mtimeMs;
    return written && written >= statSync(file).mtimeMs ? readFileSync(cacheOf(file)) : undefined;
  } catch {
    return undefined;
  }
}

// V8 trusts a cache to be whole, so another process must never see a part of one.
function writeCache(file: string, script: Script): void {
  const draft = `${file}.${process.pid}.cache`;
  writeFileSync(draft, "", { flag: "wx" });
  try {
    writeFileSync(draft, script.createCachedData(), { flush: true });
    renameSync(draft, cacheOf(file));
  } finally {
    rmSync(draft, { force: true });
  }
}

/** The cache of the bundle that this module is part of. `PYMETA_NO_CACHE` turns it off. */
export function openCodeCache(main: NodeJS.Module): CodeCache {
  const require = (id: string): unknown => main.require(id);
  if (process.env.PYMETA_NO_CACHE) return { load: require, save(): void {} };
  const modules = new Map<string, { exports: unknown; script: Script }>();
  let isWhole = true;

  function load(id: string): unknown {
    if (!id.startsWith("./")) return require(id);
    const filename = main.path + sep + id.slice(2);
    const loaded = modules.get(filename);
    if (loaded) return loaded.exports;
    const cachedData = readCache(filename);
    const source = `(function(exports,require,module,__filename){${readFileSync(filename, "utf8")}\n})`;
    const module = { exports: {}, script: new Script(source, { filename, cachedData }) };
    isWhole &&= cachedData !== undefined && !module.script.cachedDataRejected;
    modules.set(filename, module);
    module.script.runInThisContext()(module.exports, load, module, filename);
    return module.exports;
  }

  function save(): void {
    try {
      if (!isWhole) for (const [file, { script }] of modules) writeCache(file, script);
    } catch {
      // An installation that is read-only just starts a little later.
    }
  }
  return { load, save };
}
