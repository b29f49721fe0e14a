import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, runStep } from "../install.mjs";

const windows = process.platform === "win32";

/** The virtual environment that holds the pinned Python peers. */
export const ENVIRONMENT: string = join(root, ".cache", "peers");

/** That environment's interpreter. */
export const PYTHON: string = join(ENVIRONMENT, windows ? "Scripts/python.exe" : "bin/python");

/** Makes the environment, unless it already holds what `requirements.txt` pins. */
export function installPeers(): void {
  const requirements = join(root, "tools", "peers", "requirements.txt");
  const stamp = join(ENVIRONMENT, "installed-requirements.txt");
  const pins = readFileSync(requirements, "utf8");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === pins) return;
  const python = process.env.PYTHON ?? (windows ? "python" : "python3");
  runStep("making a virtual environment", python, ["-m", "venv", ENVIRONMENT]);
  runStep("installing the Python peers", PYTHON, ["-m", "pip", "install", "-r", requirements]);
  writeFileSync(stamp, pins);
}
