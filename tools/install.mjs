// Plain JavaScript with no dependency: this runs before anything is installed.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The root of the checkout. */
export const root = fileURLToPath(new URL("..", import.meta.url));

/**
 * Runs one set-up step. Its output is shown only on failure, and never on standard output.
 * @param {string} what
 * @param {string} command
 * @param {string[]} args
 * @param {string} [cwd]
 * @returns {void}
 */
export function runStep(what, command, args, cwd = root) {
  process.stderr.write(`pymeta: ${what}...\n`);
  const run = spawnSync(command, args, {
    cwd,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe"],
    maxBuffer: Number.POSITIVE_INFINITY,
    // On Windows npm is a batch file, which only a shell can start.
    shell: process.platform === "win32" && command === "npm",
  });
  if (run.status === 0) return;
  process.stderr.write(`${run.error?.message ?? run.stdout + run.stderr}\n`);
  process.stderr.write(`pymeta: ${what} failed\n`);
  process.exit(2);
}

const modules = join(root, "node_modules");
const stamp = join(modules, ".installed-lock");

/** @returns {string} */
function hashLock() {
  return createHash("sha256")
    .update(readFileSync(join(root, "pnpm-lock.yaml")))
    .digest("hex");
}

/**
 * Installs the dependencies with the pinned pnpm.
 * @param {"--frozen-lockfile" | "--no-frozen-lockfile"} lockFlag Whether the lock file may change.
 * @returns {void}
 */
export function runInstall(lockFlag) {
  /** @type {{ packageManager: string }} */
  const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  // The log levels undo .npmrc, which would hide the reason for a failure.
  runStep("installing dependencies", "npm", [
    ...["exec", "--yes", "--loglevel=error", `--package=${manifest.packageManager}`, "--"],
    ...["pnpm", "install", lockFlag, "--prod=false", "--ignore-scripts"],
    ...["--loglevel=info", "--config.confirmModulesPurge=false"],
  ]);
  writeFileSync(stamp, hashLock());
}

/**
 * Installs the dependencies, unless this lock file is installed already.
 * @returns {void}
 */
export function install() {
  // This file marks the work of `npm install`, which follows neither the lock file nor the workspace.
  if (existsSync(join(modules, ".package-lock.json"))) {
    rmSync(modules, { recursive: true });
    rmSync(join(root, "package-lock.json"), { force: true });
  }
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === hashLock()) return;
  runInstall("--frozen-lockfile");
}
