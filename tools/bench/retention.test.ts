import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { root } from "../install.mjs";

test("a kept name, version or requirement, parsed or not, does not keep its file alive", () => {
  const scratch = mkdtempSync(join(tmpdir(), "pymeta-retention-"));
  onTestFinished(() => rmSync(scratch, { recursive: true, force: true }));
  const script = join(root, "tools", "bench", "retention.fixtures.ts");
  const output = execFileSync(
    process.execPath,
    ["--expose-gc", "--import", "tsx", script, scratch],
    {
      cwd: root,
      encoding: "utf8",
      env: { ...process.env, TSX_TSCONFIG_PATH: join(root, "tsconfig.base.json") },
    },
  );
  const { control, ...shares } = JSON.parse(output);
  // A piece of the description does keep its file, which shows that the measure can see it.
  expect(control).toBeGreaterThan(0.8);
  expect(Object.keys(shares)).toHaveLength(6);
  expect(Object.entries(shares).filter(([, share]) => share > 0.2)).toEqual([]);
});
