import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../../../tools/install.mjs";
import { BIN } from "./run.fixtures.js";

const sessions = ["README.md", "docs/cli.md", "packages/cli/README.md"].flatMap((page) =>
  Array.from(
    readFileSync(join(root, page), "utf8").matchAll(
      /^```console\n\$ (?:pymeta|npm start --) (.*?)\n(.*?)^```$/gms,
    ),
    ([, line, output]) => [page, line, output],
  ),
);

test.each(sessions)("%s shows what `pymeta %s` prints", (_, line, output) => {
  const run = spawnSync(process.execPath, [BIN, ...line.split(" ")], {
    cwd: root,
    encoding: "utf8",
  });
  expect(run.stdout).toBe(output);
});
