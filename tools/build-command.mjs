import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { root, runStep } from "./install.mjs";

/**
 * When a file was last changed, or 0 if it is not there.
 * @param {string} file
 * @returns {number}
 */
function changed(file) {
  return statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

/**
 * Bundles the command of a package, unless no source has changed since, and gives its path.
 * @param {string} folder The package, from the root of the checkout.
 * @returns {string}
 */
export function buildCommand(folder) {
  const home = join(root, folder);
  /** @type {{ bin: Record<string, string> }} */
  const manifest = JSON.parse(readFileSync(join(home, "package.json"), "utf8"));
  const [name, file] = Object.entries(manifest.bin)[0] ?? ["", ""];
  const config = join(root, "tools", "tsup.config.ts");

  const homes = readdirSync(join(root, "packages"), { withFileTypes: true })
    .filter((one) => one.isDirectory())
    .map((one) => join(root, "packages", one.name));
  const sources = [home, ...homes]
    .map((one) => join(one, "src"))
    .filter(changed)
    .flatMap((src) =>
      readdirSync(src, { recursive: true, encoding: "utf8" }).map((one) => join(src, one)),
    );
  const settings = ["pnpm-lock.yaml", "tsconfig.base.json"].map((one) => join(root, one));
  const tools = readdirSync(join(root, "tools"))
    .filter((one) => one.endsWith(".ts"))
    .map((one) => join(root, "tools", one));
  const inputs = [...tools, ...settings, join(home, "package.json"), ...sources];

  const built = changed(join(home, file));
  if (inputs.some((input) => changed(input) > built)) {
    const tsup = join(root, "node_modules", "tsup", "dist", "cli-default.js");
    runStep(`building ${name}`, process.execPath, [tsup, "--config", config], home);
  }
  return join(home, file);
}
