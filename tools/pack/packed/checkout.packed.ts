import { appendFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { attempt, run } from "./run.js";
import { freshClone, INSTALL, projectWith } from "./scratch.js";

const START = ["npm", "start", "--"];
const CHECK = [...START, "check", "examples/METADATA"];
const CLEAN = { status: 0, stdout: "No problems in examples/METADATA\n" };

describe("a fresh copy without git", async () => {
  const copy = await freshClone();
  rmSync(join(copy, ".git"), { recursive: true });

  test("sets itself up once, and keeps that off standard output", async () => {
    expect(await attempt(copy, CHECK)).toEqual({
      ...CLEAN,
      stderr: expect.stringMatching(/install/),
    });
    expect(await attempt(copy, CHECK)).toEqual({ ...CLEAN, stderr: "" });
  });

  test("reads standard input, and paths from a subdirectory", async () => {
    const examples = join(copy, "examples");
    const input = readFileSync(join(examples, "broken.METADATA"), "utf8");
    const piped = await attempt(examples, [...START, "check", "-"], { input });
    expect([piped.status, piped.stdout]).toEqual([1, expect.stringContaining("Apache-2.0")]);
    expect(await run(examples, [...START, "check", "METADATA"])).toBe("No problems in METADATA\n");
  });

  test("builds again after a change, and says why when it cannot", async () => {
    appendFileSync(join(copy, "packages", "diagnostics", "src", "report.ts"), "export {{");
    const stderr = expect.stringContaining("diagnostics/src/report.ts");
    expect(await attempt(copy, CHECK)).toEqual({ status: 2, stdout: "", stderr });
  });

  test("says why it cannot install", async () => {
    rmSync(join(copy, "node_modules", ".installed-lock"));
    const file = join(copy, "packages", "diagnostics", "package.json");
    const manifest = { ...JSON.parse(readFileSync(file, "utf8")), dependencies: { diff: "9.0.0" } };
    writeFileSync(file, JSON.stringify(manifest));
    const stderr = expect.stringContaining("ERR_PNPM_OUTDATED_LOCKFILE");
    expect(await attempt(copy, CHECK)).toEqual({ status: 2, stdout: "", stderr });
  });
});

test("plain `npm install` does no harm, before the set-up or after it", async () => {
  const clone = await freshClone();
  await run(clone, INSTALL);
  expect(await attempt(clone, CHECK)).toMatchObject(CLEAN);
  // npm itself may crash on the tree that pnpm has laid out.
  await attempt(clone, INSTALL);
  expect(await attempt(clone, CHECK)).toMatchObject(CLEAN);
  expect(await run(clone, ["git", "status", "--porcelain"])).toBe("");
});

describe("a cherry-picker", async () => {
  const clone = await freshClone();
  const pack = ["npm", "--prefix", clone, "run", "pack", "--"];

  test("gets one library with what it needs, as docs/install.md says", async () => {
    const project = await projectWith([]);
    const printed = await run(project, [...pack, "core-metadata-parse", "--out", "vendor"]);
    expect(readdirSync(join(project, "vendor"))).toHaveLength(2);
    await run(project, [...INSTALL, ...printed.trim().split("\n")]);
    const use = 'require("@pymeta/core-metadata-parse").parseCoreMetadata("Name: fern").value.name';
    expect(await run(project, [process.execPath, "--print", use])).toBe("fern\n");
  });

  test("is told the names after a wrong one", async () => {
    const stderr = expect.stringMatching(/no package "parser".*core-metadata-parse/s);
    expect(await attempt(clone, [...pack, "parser"])).toEqual({ status: 2, stdout: "", stderr });
  });
});
