import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { root } from "../install.mjs";
import { ENVIRONMENT, installPeers } from "./environment.js";

const given = process.argv.slice(2).map((path) => resolve(process.env.INIT_CWD ?? ".", path));
for (const directory of given.filter((path) => !existsSync(path))) {
  process.stderr.write(`test:peers: ${directory} does not exist\n`);
  process.exit(2);
}

installPeers();
const vitest = join(root, "node_modules", "vitest", "vitest.mjs");
const directories = given.length > 0 ? given : [ENVIRONMENT];
const run = spawnSync(process.execPath, [vitest, "run", "--project", "peers"], {
  stdio: "inherit",
  env: { ...process.env, PEER_DIRECTORIES: directories.join(delimiter) },
});
process.exit(run.status ?? 1);
