import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { BIN, core, inTree } from "./run.fixtures.js";

/** A copy of the built command that has no cache yet. */
function install() {
  const { root } = inTree({ METADATA: core() });
  const dist = join(root, "dist");
  cpSync(dirname(BIN), dist, { recursive: true, filter: (path) => !path.endsWith(".cache") });
  const check = (env = {}) => {
    const args = ["dist/bin.cjs", "check", "METADATA"];
    const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: root, env });
    return `${stdout}${stderr}`;
  };
  const caches = () => readdirSync(dist).filter((name) => name.endsWith(".cache"));
  return { dist, check, caches };
}

const CLEAN = "No problems in METADATA\n";
const CACHE = `check.cjs.${process.versions.v8}.cache`;

test("the first check writes a cache, which the second takes as it is", () => {
  const { dist, check, caches } = install();
  expect(check()).toBe(CLEAN);
  expect(caches()).toContain(CACHE);
  const { ino } = statSync(join(dist, CACHE));
  expect(check()).toBe(CLEAN);
  expect(statSync(join(dist, CACHE)).ino).toBe(ino);
});

test("a change of the code that keeps its length is not hidden", () => {
  const { dist, check } = install();
  check();
  const file = join(dist, "check.cjs");
  writeFileSync(file, readFileSync(file, "utf8").replace("No problems", "No troubles"));
  expect(check()).toBe("No troubles in METADATA\n");
});

test("a file that is no cache is replaced", () => {
  const { dist, check } = install();
  writeFileSync(join(dist, CACHE), "rubbish");
  expect(check()).toBe(CLEAN);
  expect(statSync(join(dist, CACHE)).size).toBeGreaterThan(1000);
});

test("a cache that cannot be written is no fault, and leaves nothing behind", () => {
  const { dist, check, caches } = install();
  mkdirSync(join(dist, CACHE));
  expect(check()).toBe(CLEAN);
  expect(caches().filter((name) => !name.includes(process.versions.v8))).toEqual([]);
});

test("PYMETA_NO_CACHE turns it off", () => {
  const { check, caches } = install();
  expect(check({ PYMETA_NO_CACHE: "1" })).toBe(CLEAN);
  expect(caches()).toEqual([]);
});
