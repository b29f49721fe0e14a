// Publishes the tarballs that `npm run pack` writes. Arguments, such as --dry-run, go to `npm publish`.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { root } from "../install.mjs";
import type { Package } from "../workspace.js";
import { listReleased, withSiblings } from "./select.js";
import { tarballName, writeTarballs } from "./tarballs.js";

const flags = process.argv.slice(2);
const out = join(root, "dist");
// On Windows npm is a batch file, which only a shell can start.
const shell = process.platform === "win32";

function stop(problem: string): never {
  console.error(`pymeta: ${problem}`);
  process.exit(2);
}

function isPublished({ manifest: { name, version } }: Package): boolean {
  const view = ["view", `${name}@${version}`, "version", "--json=false", ...flags];
  return spawnSync("npm", view, { encoding: "utf8", shell }).stdout?.trim() === version;
}

if (readdirSync(join(root, ".changeset")).some((file) => file.endsWith(".md"))) {
  stop("some changesets are in no version yet; run `npm run changeset -- version` first");
}

// A package has more siblings than any that it needs, so it is published after them.
const packages = listReleased().sort((a, b) => withSiblings([a]).length - withSiblings([b]).length);
await writeTarballs(packages, out);
for (const one of packages) {
  const { name, version } = one.manifest;
  if (isPublished(one)) {
    console.log(`= ${name}@${version} is published already`);
    continue;
  }
  const publish = ["publish", join(out, tarballName(one)), "--loglevel=warn", ...flags];
  if (spawnSync("npm", publish, { stdio: "inherit", shell }).status !== 0) {
    stop(`${name} was not published; run this again to go on from there`);
  }
}
