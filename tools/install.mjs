// Plain JavaScript with no dependency: this runs before anything is installed.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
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
    // On Windows npm is a batch file, which only a shell can start.
    shell: process.platform === "win32" && command === "npm",
  });
  if (run.status === 0) return;
  process.stderr.write(`${run.error?.message ?? run.stdout + run.stderr}\n`);
  process.stderr.write(`pymeta: ${what} failed\n`);
  process.exit(2);
}

/**
 * Installs the dependencies with the pinned pnpm, unless this lock file is installed already.
 * @returns {void}
 */
export function install() {
  const stamp = join(root, "node_modules", ".installed-lock");
  const lock = createHash("sha256")
    .update(readFileSync(join(root, "pnpm-lock.yaml")))
    .digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === lock) return;

  /** @type {{ packageManager: string }} */
  const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  runStep("installing dependencies", "npm", [
    ...["exec", "--yes", "--loglevel=error", `--package=${manifest.packageManager}`, "--"],
    ...["pnpm", "install", "--frozen-lockfile", "--prod=false", "--ignore-scripts"],
    ...["--loglevel=info", "--config.confirmModulesPurge=false"],
  ]);
  writeFileSync(stamp, lock);
}
