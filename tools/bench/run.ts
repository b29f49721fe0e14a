// npm run bench [-- [DIRECTORY] [--only speed|scale]]
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync } from "node:fs";
import { availableParallelism, cpus, tmpdir, totalmem, type } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { buildCommand } from "../build-command.mjs";
import { root } from "../install.mjs";
import { ENVIRONMENT, installPeers, PYTHON } from "../peers/environment.js";
import { readCorpus } from "./inputs.js";
import { measureScale } from "./scale.js";
import { measureSpeed, SAMPLE } from "./speed.js";
import { figure } from "./table.js";

function refuse(problem: string): never {
  console.error(`error: ${problem}\nusage: npm run bench [-- [DIRECTORY] [--only speed|scale]]`);
  process.exit(2);
}

function readArguments(): { directory?: string; only?: string } {
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: { only: { type: "string" } },
    });
    if (positionals.length > 1) refuse("name one directory");
    if (!/^(?:speed|scale)$/.test(values.only ?? "speed")) refuse("--only takes speed or scale");
    // npm runs scripts from the root of the checkout, but a path is meant from where it was called.
    const directory = positionals[0] && resolve(process.env.INIT_CWD ?? ".", positionals[0]);
    if (directory && !(existsSync(directory) && statSync(directory).isDirectory())) {
      refuse(`${directory} is not a directory`);
    }
    return { directory, only: values.only };
  } catch (error) {
    return refuse((error as Error).message);
  }
}

function describeMachine(): string {
  const script = `import platform, importlib.metadata as m
print("Python", platform.python_version(), end="")
for name in ("packaging", "pyproject-metadata", "pip"): print(",", name, m.version(name), end="")`;
  const python = execFileSync(PYTHON, ["-c", script], { encoding: "utf8" });
  const manifest = readFileSync(join(root, "tools", "bench", "uv", "Cargo.toml"), "utf8");
  const uv = /uv-pep508 = "=(.*)"/.exec(manifest)?.[1];
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  const hardware = `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${memory}, ${type()}`;
  return `${hardware}. Node ${process.versions.node}, ${python}, uv's crates ${uv}.`;
}

function describeFiles(files: readonly Buffer[], kind: string): string {
  const bytes = files.reduce((total, file) => total + file.length, 0);
  return `${figure(files.length, true)} ${kind} (${figure(bytes / 1e6)} MB)`;
}

const { directory, only } = readArguments();
installPeers();
const corpus = readCorpus(directory || ENVIRONMENT);
if (corpus.metadata.length === 0) refuse(`no METADATA or PKG-INFO file is below ${directory}`);
if (!directory) console.log("No directory was given, so the peers' own metadata files are used.\n");
if (corpus.pyprojects.length === 0) {
  console.log("No TOML file was found, so 100 copies of tools/bench/sample.toml are used.\n");
  corpus.pyprojects = Array.from({ length: 100 }, () => SAMPLE);
}

const command = buildCommand("packages/cli");
const scratch = mkdtempSync(join(tmpdir(), "pymeta-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
process.on("SIGINT", () => process.exit(130));

const metadata = describeFiles(corpus.metadata, "metadata files");
const pyprojects = describeFiles(corpus.pyprojects, "`pyproject.toml` files");
const parts = [`${describeMachine()}\nInputs: ${metadata} and ${pyprojects}.`];
if (only !== "scale") parts.push(await measureSpeed(corpus, scratch, command));
if (only !== "speed") parts.push(await measureScale(corpus.metadata, scratch, command));
console.log(parts.join("\n\n"));
