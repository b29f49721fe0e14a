import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, inject, onTestFinished, test } from "vitest";

const COMMAND = ["--import", "tsx", "tools/playground/main.ts"];

const run = (args, env) =>
  spawnSync(process.execPath, [...COMMAND, ...args], {
    encoding: "utf8",
    env: { ...process.env, ...env },
  });

test("prints a loopback address, where it serves the page and nothing of the checkout", async () => {
  const child = spawn(process.execPath, COMMAND);
  onTestFinished(() => child.kill());
  const [line] = await once(child.stdout, "data");
  const [url] = String(line).match(/http:\/\/127\.0\.0\.1:\d+\//);
  expect(await (await fetch(url)).text()).toContain("<title>pymeta playground</title>");
  for (const path of ["package.json", "..%2fbuild.ts", "constructor"]) {
    expect((await fetch(url + path)).status).toBe(404);
  }
});

test("--screenshot writes a small PNG, relative to where npm was called", () => {
  const INIT_CWD = mkdtempSync(join(tmpdir(), "pymeta-screenshot-"));
  onTestFinished(() => rmSync(INIT_CWD, { recursive: true }));
  expect(run(["--screenshot", "page.png"], { INIT_CWD }).status).toBe(0);
  const png = readFileSync(join(INIT_CWD, "page.png"));
  expect(png.toString("latin1", 1, 4)).toBe("PNG");
  expect(png.length).toBeLessThan(200_000);
});

test.each([
  [["--port", "many"], {}, '--port takes a number up to 65535, not "many"'],
  [["--port", new URL(inject("url")).port], {}, "address already in use"],
  [["--serve"], {}, "--serve"],
  [["--screenshot", "x.png"], { CHROMIUM: "no-such-browser" }, '"no-such-browser", which is not a'],
  [["--screenshot", "x.png"], { CHROMIUM: "", PATH: "" }, "chromium is not on PATH"],
])("a fault is one line: %j %j", (args, env, message) => {
  const { status, stderr } = run(args, env);
  expect([status, stderr.trimEnd().split("\n")]).toEqual([2, [expect.stringContaining(message)]]);
});
