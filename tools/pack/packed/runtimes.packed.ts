import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../../chromium.js";
import { publicEntries } from "../../workspace.js";
import { PROGRAMS } from "./programs.js";
import { run } from "./run.js";
import { libraries, projectWith, tarballOf } from "./scratch.js";

// These are large, so only this test installs them.
const RUNTIMES = [
  ["bun@1.5.0", ["bun", "--no-install"]],
  ["deno@2.9.6", ["deno", "run", "--no-remote", "--node-modules-dir=manual"]],
] as const;

const project = await projectWith(libraries.map(({ folder }) => tarballOf(folder)));
const portable = PROGRAMS.filter(({ code }) => !/"(?:node:[^"]*|@pymeta\/[^"]*\/node)"/.test(code));

// Each runtime prints objects in its own way, so what the programs log is compared as JSON.
for (const [n, { code }] of portable.entries()) writeFileSync(join(project, `${n}.mjs`), code);
writeFileSync(
  join(project, "smoke.mjs"),
  `const { log } = console;
  const logged = {};
  let lines;
  console.log = (...values) => lines.push(values);
  ${portable.map(({ title }, n) => `logged["${title}"] = lines = []; await import("./${n}.mjs");`).join("\n")}
  globalThis.logged = JSON.stringify(logged);
  log(globalThis.logged);`,
);
const inNode = JSON.parse(await run(project, [process.execPath, "smoke.mjs"]));

test("the programs use every main entry, and each logs something", () => {
  const main = libraries.flatMap(publicEntries).filter(({ name }) => name === "index");
  const code = portable.map((program) => program.code).join("\n");
  expect(main.filter(({ specifier }) => !code.includes(`"${specifier}"`))).toEqual([]);
  expect(portable.filter(({ title }) => inNode[title].length === 0)).toEqual([]);
});

test.each(RUNTIMES)("in %s they give what they give in Node", async (pinned, [name, ...args]) => {
  const program = join(await projectWith([pinned]), "node_modules", ".bin", name);
  const env = { DO_NOT_TRACK: "1", DENO_NO_UPDATE_CHECK: "1" };
  expect(JSON.parse(await run(project, [program, ...args, "smoke.mjs"], { env }))).toEqual(inNode);
});

test("in Chromium they give what they give in Node", async () => {
  const { outputFiles } = buildSync({
    entryPoints: [join(project, "smoke.mjs")],
    bundle: true,
    platform: "browser",
    format: "esm",
    write: false,
  });
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const blob = `new Blob([${JSON.stringify(outputFiles[0]?.text)}], { type: "text/javascript" })`;
  const logged = await page.evaluate<string>(
    `import(URL.createObjectURL(${blob})).then(() => globalThis.logged)`,
  );
  expect(JSON.parse(logged)).toEqual(inNode);
});
