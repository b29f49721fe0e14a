import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseCoreMetadata } from "@pymeta/core-metadata-parse";
import { validateCoreMetadata } from "@pymeta/core-metadata-validate";
import { pyprojectToCoreMetadata } from "@pymeta/pyproject";
import { build } from "esbuild";
import { root, runStep } from "../install.mjs";
import { PYTHON } from "../peers/environment.js";
import {
  type Corpus,
  listNamedFiles,
  put,
  stageEnvironment,
  stageInputs,
  type Values,
} from "./inputs.js";
import { installLibraries } from "./libraries.js";
import { type Pass, type Round, type Runner, race, ratioOf, resident, whole } from "./race.js";
import { figure, table } from "./table.js";

const HOME = join(root, "tools", "bench");
const PROJECTS = 200;

/** A peer, and those of our rows that are held against it. */
interface Contest {
  peer: string;
  start: () => Runner;
  /** How many inputs a pass has. A whole process has none. */
  inputs?: number;
  /** Whether the peer is the quicker by nature, so that the result is a multiple of its time. */
  isTime?: boolean;
  rows: [work: string, start: () => Runner, target?: number][];
}

/** The pyproject.toml that stands in where the directory has none. */
export const SAMPLE: Buffer = readFileSync(join(HOME, "sample.toml"));

function buildUv(): string | undefined {
  if (spawnSync("cargo", ["--version"]).status !== 0) return undefined;
  const target = join(root, ".cache", "conformance", "target");
  const args = ["build", "--release", "--target-dir", target];
  runStep("building uv's crates", "cargo", args, join(HOME, "uv"));
  return join(target, "release", "pymeta-uv-bench");
}

async function libraryContests(corpus: Corpus, scratch: string): Promise<Contest[]> {
  stageInputs(corpus, scratch);
  await installLibraries(scratch);
  const outfile = join(scratch, "ours.mjs");
  await build({ entryPoints: [join(HOME, "ours.ts")], outfile });
  const values: Values = JSON.parse(readFileSync(join(scratch, "values.json"), "utf8"));
  const ours = (work: string) => (): Runner => resident([process.execPath, outfile, scratch, work]);
  const python = (work: string) => (): Runner =>
    resident([PYTHON, join(HOME, "peers.py"), scratch, work]);
  const files = corpus.metadata.length;
  const contests: Contest[] = [
    {
      peer: "`parse_email`",
      start: python("parse"),
      inputs: files,
      rows: [
        ["floor: only decode the UTF-8", ours("decode")],
        ["floor: decode, and split the headers", ours("split")],
        ["parse metadata from bytes", ours("parse"), 15],
      ],
    },
    {
      peer: "`Metadata.from_email`",
      start: python("validate"),
      inputs: files,
      rows: [["parse and validate", ours("validate"), 12]],
    },
    {
      peer: "`tomllib`, `pyproject-metadata`",
      start: python("pyproject"),
      inputs: corpus.pyprojects.length,
      rows: [
        ["`pyproject.toml` to validated metadata", ours("pyproject"), 10],
        ["the same in two calls, which both check", ours("pyproject-in-steps"), 10],
      ],
    },
    {
      peer: "`Requirement`",
      start: python("requirements"),
      inputs: values.requirements.length,
      rows: [["parse a requirement", ours("requirements"), 10]],
    },
    {
      peer: "`Version`",
      start: python("versions"),
      inputs: values.versions.length,
      rows: [["parse and sort versions", ours("versions"), 5]],
    },
  ];
  const uv = buildUv();
  if (!uv) console.log("uv's crates were not measured, because cargo was not found.\n");
  else {
    contests.push({
      peer: "uv's `Metadata23`, `Requirement`",
      start: () => resident([uv, join(scratch, "metadata")]),
      inputs: files,
      rows: [["parse metadata with its requirements", ours("with-requirements"), 1]],
    });
  }
  return contests.filter(({ inputs }) => inputs !== 0);
}

/** The file of median size among those that pass. */
function typical(files: Buffer[], passes: (file: Buffer) => boolean): Buffer | undefined {
  const sorted = files.filter(passes).sort((a, b) => a.length - b.length);
  return sorted[sorted.length >> 1];
}

function stageProject(pyprojects: Buffer[], directory: string): string {
  const passes = (toml: Buffer): boolean => {
    const named = listNamedFiles(toml);
    const files = new Map(named.map((file) => [file, ""]));
    // Only plain names, so that a stranger's file cannot choose where the benchmark writes.
    const isPlain = named.every((file) => /^\w[\w.-]*$/.test(file));
    return isPlain && pyprojectToCoreMetadata(toml, { files }).ok;
  };
  const toml = typical(pyprojects, passes) ?? SAMPLE;
  for (const file of listNamedFiles(toml)) put(join(directory, file), "Some text.\n");
  return put(join(directory, "pyproject.toml"), toml);
}

function commandContests(corpus: Corpus, scratch: string, command: string): Contest[] {
  const site = join(scratch, "site-packages");
  stageEnvironment(corpus.metadata, PROJECTS, site);
  const role = "publisher";
  const metadata = typical(corpus.metadata, (file) => {
    const { ok, value } = parseCoreMetadata(file, { role });
    return ok && validateCoreMetadata(value, { role }).ok;
  });
  const node =
    (...args: string[]) =>
    (): Runner =>
      whole([process.execPath, ...args], () => 1);
  const all = (found: number): number => {
    if (found !== PROJECTS) throw new Error(`${found} of ${PROJECTS} projects were read`);
    return found;
  };
  const scan = (): Runner =>
    whole([process.execPath, command, "scan", site], (lines) => all(lines.split("\n").length - 1));
  const pip = [PYTHON, "-m", "pip", "--disable-pip-version-check", "inspect", "--path", site];
  const checks = [
    ...(metadata ? [["METADATA", put(join(scratch, "METADATA"), metadata)]] : []),
    ["pyproject.toml", stageProject(corpus.pyprojects, join(scratch, "project"))],
  ];
  return [
    {
      peer: "`node -e 0`",
      start: node("-e", "0"),
      isTime: true,
      rows: checks.flatMap(([name, path = ""]): Contest["rows"] => [
        [`\`pymeta check ${name}\`, whole process`, node(command, "check", path), 1 / 1.5],
        [
          "the same without its code cache",
          () =>
            whole([process.execPath, command, "check", path], () => 1, { PYMETA_NO_CACHE: "1" }),
        ],
      ]),
    },
    {
      peer: "`pip inspect`",
      start: () => whole(pip, (report) => all(JSON.parse(report).installed.length)),
      rows: [[`\`pymeta scan\` of ${PROJECTS} installed projects, whole process`, scan, 4]],
    },
  ];
}

/** Races us against each peer, and gives the table. */
export async function measureSpeed(
  corpus: Corpus,
  scratch: string,
  command: string,
): Promise<string> {
  const contests = [
    ...(await libraryContests(corpus, scratch)),
    ...commandContests(corpus, scratch, command),
  ];
  const lines: string[][] = [];
  for (const { peer, start, inputs, rows, isTime: asTime = false } of contests) {
    process.stderr.write(`pymeta: measuring against ${peer}...\n`);
    const results = await race(
      start(),
      rows.map(([, ours]) => ours()),
    );
    const time = ({ seconds }: Pass): string =>
      inputs ? `${figure((seconds / inputs) * 1e6)} µs` : `${figure(seconds * 1e3)} ms`;
    const shown = (ratio: number): string => figure(asTime ? 1 / ratio : ratio);
    rows.forEach(([work, , target], index) => {
      const rounds = results[index] as Round[];
      const quartile = (nth: number): Round => rounds[(rounds.length * nth) >> 2] as Round;
      const { ours: own, theirs } = quartile(2);
      const ratio = ratioOf(quartile(2));
      const spread = (asTime ? [3, 1] : [1, 3]).map((nth) => shown(ratioOf(quartile(nth))));
      const goal = target && `${shown(target)}×, ${ratio < target ? "missed" : "met"}`;
      const counts = inputs && [inputs, own.accepted, theirs.accepted].map((n) => figure(n, true));
      const accepted = counts ? `${counts[0]} (${counts[1]}; ${counts[2]})` : "";
      lines.push([
        work,
        time(own),
        peer,
        time(theirs),
        `${shown(ratio)}× ${asTime ? "the time" : "as fast"}`,
        spread.join(" to "),
        goal || "",
        accepted,
      ]);
    });
  }
  const head = [
    "work",
    "pymeta",
    "peer",
    "peer's time",
    "result",
    "middle half of the rounds",
    "target",
  ];
  return table([...head, "inputs (accepted by pymeta; by the peer)"], lines);
}
