import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { root } from "../../install.mjs";
import { readPackage } from "../../workspace.js";
import { listReleased } from "../select.js";
import { tarballName } from "../tarballs.js";
import { run } from "./run.js";
import { emptyDirectory, packed, tarballOf } from "./scratch.js";

const tool = (name: string): string => join(root, "node_modules", ".bin", name);

test("dist has one tarball for each package, and packing has changed nothing else", async () => {
  expect(readdirSync(join(packed, "dist")).sort()).toEqual(listReleased().map(tarballName).sort());
  expect(await run(packed, ["git", "status", "--porcelain"])).toBe("");
});

describe.each(listReleased())("$folder", ({ folder, home, manifest }) => {
  const tarball = tarballOf(folder);

  test("has its README and the license, no test, and exact versions of its siblings", async () => {
    const directory = emptyDirectory();
    const listing = await run(directory, ["tar", "-xvzf", tarball, "--strip-components=1"]);
    expect(listing).not.toMatch(/\.(?:test|fixtures)\.|\/src\//);
    const read = (...path: string[]): string => readFileSync(join(...path), "utf8");
    expect(read(directory, "README.md")).toBe(read(home, "README.md"));
    expect(read(directory, "LICENSE")).toBe(read(root, "LICENSE"));
    for (const [name, range] of Object.entries(
      readPackage(directory).manifest.dependencies ?? {},
    )) {
      if (name.startsWith("@pymeta/")) expect(range).toMatch(/^\d+\.\d+\.\d+/);
    }
  });

  test("passes publint", async () => {
    expect(await run(packed, [tool("publint"), "run", tarball, "--strict"])).toContain("Linting");
  });

  if (manifest.bin) return;
  test("passes are-the-types-wrong", async () => {
    const report = await run(packed, [tool("attw"), tarball, "--no-definitely-typed"]);
    expect(report).toContain("No problems found");
  });
});
