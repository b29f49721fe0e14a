import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { root, runStep } from "../install.mjs";
import { PYTHON } from "../peers/environment.js";

/** A column of the scoreboard: how to start its adapter, or why that cannot be done here. */
export type Entrant = { name: string } & ({ command: string[] } | { notRun: string });

const ADAPTERS = join(root, "spec-tests", "adapters");

/** The command of pymeta's own adapter, which runs from source. */
export const OUR_ADAPTER: string[] = [
  process.execPath,
  join(root, "node_modules", "tsx", "dist", "cli.mjs"),
  ...["--tsconfig", join(root, "tsconfig.json")],
  join(ADAPTERS, "pymeta", "main.ts"),
];

function python(name: string, file: string, ...args: string[]): Entrant {
  return { name, command: [PYTHON, "-B", join(ADAPTERS, "python", file), ...args] };
}

/** Builds the adapter of uv's crates, where there is a cargo to do it. */
export function buildUv(cargo: string = "cargo"): Entrant {
  const name = "uv crates";
  if (spawnSync(cargo, ["--version"]).status !== 0) return { name, notRun: "cargo was not found" };
  const target = join(root, ".cache", "conformance", "target");
  const args = ["build", "--target-dir", target];
  runStep("building the adapter of uv's crates", cargo, args, join(ADAPTERS, "uv"));
  return { name, command: [join(target, "debug", "pymeta-uv-adapter")] };
}

/** Every implementation on the scoreboard, in the order of its columns. */
export function listEntrants(): Entrant[] {
  const backends = ["hatchling", "flit-core", "setuptools", "uv-build"];
  return [
    { name: "pymeta", command: OUR_ADAPTER },
    python("packaging", "packaging_adapter.py"),
    buildUv(),
    python("importlib.metadata", "importlib_adapter.py"),
    python("pyproject-metadata", "pyproject_metadata_adapter.py"),
    ...backends.map((name) => python(name, "backend_adapter.py", name)),
  ];
}
