import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { NOTICES } from "../notices.js";
import { findPackage } from "../select.js";
import { ARCHIVES } from "./programs.js";
import { attempt, run } from "./run.js";
import { emptyDirectory, INSTALL, installedIn, origin, projectWith, tarballOf } from "./scratch.js";

const npx = (command: string, ...args: string[]): string[] => [
  "npx",
  "--no",
  "--",
  command,
  ...args,
];
const installed = (project: string): string[] =>
  readdirSync(join(project, "node_modules")).filter((name) => !name.startsWith("."));

const command = await projectWith([tarballOf("cli")]);
const runner = await projectWith([tarballOf("spec-tests")]);

describe("the command's tarball", () => {
  const [wheel = "", sdist = ""] = Object.keys(ARCHIVES);
  for (const [name, bytes] of Object.entries(ARCHIVES)) writeFileSync(join(command, name), bytes);
  const uses: [string[], number, string][] = [
    [["check", "examples/quillfern", "examples/METADATA", wheel, sdist], 0, "problems"],
    [["check", "--role=index", "examples/broken.METADATA"], 1, 'hint: write "Apache-2.0"'],
    [["show", "--core", sdist], 0, "License-Expression: MIT"],
    [["scan", wheel], 0, '"name":"fern"'],
    [["compare", sdist, wheel, "--format=json"], 0, '"ok": true'],
    [["conflicts", wheel, "examples/quillfern", "--json"], 0, '"conflicts": []'],
    [["licenses", wheel, "--allow=ISC"], 1, "not allowed"],
    [["fix", "examples/legacy", "--license=ISC", "--write"], 0, "pyproject.toml"],
  ];

  test("installs alone", () => expect(installed(command)).toEqual(["pymeta"]));

  test.each(uses)("runs %j", async (args, status, printed) => {
    const outcome = await attempt(command, npx("pymeta", ...args));
    expect(outcome.stdout + outcome.stderr).toContain(printed);
    expect(outcome.status).toBe(status);
  });

  test("has no command that is not run here", async () => {
    const help = await run(command, npx("pymeta", "--help"));
    const commands = help
      .split("Commands:")[1]
      ?.split("\n\n")[0]
      ?.match(/(?<=^ {2})(?!help)\w+/gm);
    expect(new Set(commands)).toEqual(new Set(uses.map(([[name]]) => name)));
  });
});

describe("the runner's tarball", () => {
  test("installs alone", () => {
    expect(installed(runner)).toEqual(["@pymeta"]);
    expect(readdirSync(join(runner, "node_modules", "@pymeta"))).toEqual(["spec-tests"]);
  });

  test("copies its cases out with the license, and judges an adapter by them", async () => {
    await run(runner, npx("pymeta-conformance", "--copy", "copy"));
    expect(readdirSync(join(runner, "copy"))).toEqual(expect.arrayContaining(["LICENSE", "cases"]));
    writeFileSync(
      join(runner, "adapter.cjs"),
      `const hello = { protocol: 1, name: "x", version: "1", roles: ["consumer"], operations: ["name.normalize"] };
      require("node:readline").createInterface({ input: process.stdin }).on("line", (line) => {
        const { id, operation } = JSON.parse(line);
        console.log(JSON.stringify({ id, ...(operation === "hello" ? hello : { ok: false }) }));
      });`,
    );
    for (const suite of [[], ["--suite=copy"]]) {
      const judge = npx(
        "pymeta-conformance",
        ...suite,
        "--format=json",
        "--",
        "node",
        "adapter.cjs",
      );
      const { status, stdout } = await attempt(runner, judge);
      const { totals } = JSON.parse(stdout);
      expect([status, totals.pass > 0, totals.fail > 0, totals.crash]).toEqual([1, true, true, 0]);
    }
  });
});

test.each([
  [
    "pymeta",
    ["commander", "smol-toml", "@zip.js/zip.js", "modern-tar", "pako", "signal-exit"],
    command,
  ],
  ["@pymeta/spec-tests", ["commander", "ajv", "fast-uri"], runner],
])("%s has the licenses of what it bundles, however indirectly", (name, bundled, project) => {
  const notices = readFileSync(join(installedIn(project, name).home, "dist", NOTICES), "utf8");
  const direct = Object.keys(findPackage(name)?.manifest.devDependencies ?? {});
  for (const other of [...bundled, ...direct.filter((one) => !one.startsWith("@pymeta/"))]) {
    expect(notices.split(`===== ${other} `)[1]?.split("\n===== ")[0], other).toMatch(/copyright/i);
  }
});

test("the command installs from git into an empty directory", async () => {
  const directory = emptyDirectory();
  await run(directory, [...INSTALL, `git+${pathToFileURL(origin)}`]);
  const file = join(origin, "examples", "METADATA");
  expect(await run(directory, npx("pymeta", "check", file))).toContain("No problems");
  expect(installed(directory)).toEqual(["pymeta-workspace"]);
  const { home } = installedIn(directory, "pymeta-workspace");
  expect(readdirSync(join(home, "packages", "cli", "dist"))).toContain(NOTICES);
});
