import { spawn } from "node:child_process";
import { once } from "node:events";
import { linkSync, mkdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { root } from "../install.mjs";
import { put, renamed } from "./inputs.js";
import { PLAIN_ENV } from "./race.js";
import { figure, table } from "./table.js";

const FILES = 100_000;
const FILES_IN_A_FOLDER = 100;
const FILES_OF_AN_INDEX = 20_000_000;

/** Writes the files into `flat`, and links them into `tree/0` to `tree/9`. Gives their bytes. */
function generate(sources: readonly Buffer[], directory: string): number {
  let bytes = 0;
  for (let index = 0; index < FILES; index++) {
    const file = renamed(sources[index % sources.length] as Buffer, `-${index}`);
    const number = Math.floor(index / FILES_IN_A_FOLDER);
    const folder = join(directory, "tree", `${number % 10}`, `${number}`);
    if (index % FILES_IN_A_FOLDER === 0) mkdirSync(folder, { recursive: true });
    const name = `${index}.METADATA`;
    linkSync(put(join(directory, "flat", name), file), join(folder, name));
    bytes += file.length;
  }
  return bytes;
}

/** Scans into a pipe, and gives the seconds and the peak of resident bytes. */
async function scan(command: string, path: string, files: number): Promise<[number, number]> {
  const record = `${path}.peak`;
  const args = [
    "--require",
    join(root, "tools", "bench", "peak-memory.cjs"),
    command,
    "scan",
    path,
  ];
  const start = performance.now();
  const child = spawn(process.execPath, args, {
    stdio: ["ignore", "pipe", "inherit"],
    env: { ...PLAIN_ENV, PEAK_MEMORY_FILE: record },
  });
  let lines = 0;
  child.stdout.on("data", (chunk: Buffer) => {
    for (let at = chunk.indexOf(10); at >= 0; at = chunk.indexOf(10, at + 1)) lines++;
  });
  await once(child, "close");
  const seconds = (performance.now() - start) / 1000;
  if (lines !== files) throw new Error(`the scan printed ${lines} lines for ${files} files`);
  return [seconds, Number(readFileSync(record, "utf8"))];
}

/** Scans generated files, and gives the table with what a whole index would cost. */
export async function measureScale(
  sources: Buffer[],
  scratch: string,
  command: string,
): Promise<string> {
  process.stderr.write(`pymeta: generating and scanning ${FILES} files...\n`);
  const bytes = generate(sources, scratch);
  const layouts = [
    ["a tree", join("tree", "0"), FILES / 10],
    ["one directory", "flat", FILES],
    ["a tree", "tree", FILES],
  ] as const;
  const rows: string[][] = [];
  let rate = 0;
  for (const [layout, path, files] of layouts) {
    const [seconds, peak] = await scan(command, join(scratch, path), files);
    rate = files / seconds;
    const cells = [`${figure(seconds)} s`, figure(rate), `${figure(peak / 1e6)} MB`];
    rows.push([`${figure(files, true)} files in ${layout}`, ...cells]);
  }
  const cost =
    `At the last rate, ${FILES_OF_AN_INDEX / 1e6} million such files ` +
    `(${figure(((bytes / FILES) * FILES_OF_AN_INDEX) / 1e9)} GB) take ` +
    `${figure(FILES_OF_AN_INDEX / rate / 60)} minutes on these ${availableParallelism()} cores, ` +
    "if the disk keeps up.";
  return `${table(["`pymeta scan` of", "time", "files a second", "peak memory"], rows)}\n\n${cost}`;
}
