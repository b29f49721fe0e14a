import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import { afterAll, describe, expect, test } from "vitest";
import { loadOperations } from "../../spec-tests/adapters/pymeta/load.js";
import { buildReport } from "../../spec-tests/src/report.js";
import { runCases } from "../../spec-tests/src/run.js";
import { selectCases } from "../../spec-tests/src/select.js";
import { loadSuite, specOf } from "../../spec-tests/src/suite.js";
import { root } from "../install.mjs";
import { OUR_ADAPTER } from "./adapters.js";
import { BUGS } from "./bugs.fixtures.js";

const suite = loadSuite();
const byPackage = await loadOperations();
const casesOf = (name) => suite.cases.filter((one) => one.operation in byPackage.get(name));
const folder = mkdtempSync(join(tmpdir(), "bites-"));
afterAll(() => rmSync(folder, { recursive: true }));

const PATIENT = { timeout: 120, startTimeout: 120 };
async function run(command, cases) {
  const { implementation, results } = await runCases(command, cases, PATIENT);
  return buildReport(implementation, results);
}

test("there are at least 1,000 cases outside the drafts", () => {
  expect(selectCases(suite).length).toBeGreaterThanOrEqual(1000);
});

test.each([
  "core-metadata-parse",
  "metadata-json",
  "license-glob",
  "spdx-expression",
  "dynamic-merge",
  "import-names",
])("the core package %s has at least 40 cases", (name) =>
  expect(casesOf(name).length).toBeGreaterThanOrEqual(40),
);

test("our adapter, as a process, passes every case", async () => {
  const report = await run(OUR_ADAPTER, suite.cases);
  expect(report.results.filter((one) => one.status !== "pass")).toEqual([]);
  expect(report.totals.pass).toBe(suite.cases.length);
});

test.each([
  ["accepts", true],
  ["rejects", false],
])("an adapter that %s everything fails", async (_, ok) => {
  const operations = suite.operations.map(({ name }) => name);
  const hello = {
    protocol: 1,
    name: "x",
    version: "1",
    roles: ["consumer", "publisher"],
    operations,
  };
  const script = `require("readline").createInterface({ input: process.stdin }).on("line", (line) => {
    const { id } = JSON.parse(line);
    console.log(JSON.stringify({ id, ...(id ? { ok: ${ok} } : ${JSON.stringify(hello)}) }));
  })`;
  const must = selectCases(suite, { level: ["must"] });
  const report = await run([process.execPath, "-e", script], must);
  expect(report.ok).toBe(false);
  const failed = report.results.filter((one) => one.status === "fail");
  const specs = (items) => new Set(items.map(({ id }) => specOf(id)));
  expect(specs(failed), "in every spec").toEqual(specs(must));
});

/** Bundles the adapter of one package, with a change to one file of its source. */
async function runChanged(file, change) {
  const [name] = file.split("/");
  const path = join(root, "packages", file);
  const contents = change(readFileSync(path, "utf8"));
  const outfile = join(folder, "adapter.cjs");
  const load = (args) => (args.path === path ? { contents, loader: "ts" } : undefined);
  await build({
    stdin: {
      contents: `import { operations } from "./operations/${name}.js"; import { serve } from "./serve.js"; serve(operations);`,
      resolveDir: join(root, "spec-tests", "adapters", "pymeta"),
    },
    tsconfig: join(root, "tsconfig.base.json"),
    bundle: true,
    platform: "node",
    outfile,
    plugins: [{ name: "bug", setup: (bundler) => bundler.onLoad({ filter: /\.ts$/ }, load) }],
  });
  return run(
    [process.execPath, outfile],
    casesOf(name).filter((one) => one.level === "must"),
  );
}

describe("our source with a bug put in", () => {
  test("there are twenty bugs", () => {
    expect(new Set(BUGS.map(([what]) => what)).size).toBeGreaterThanOrEqual(20);
  });

  const files = new Map(BUGS.map(([, file]) => [file.split("/")[0], file]));
  test.each([...files])("%s passes without one, bundled in the same way", async (_, file) => {
    expect((await runChanged(file, (source) => source)).ok).toBe(true);
  });

  test.each(BUGS)("a must case fails when %s", async (_, file, before, after) => {
    const report = await runChanged(file, (source) => {
      const parts = source.split(before);
      expect(parts.length - 1, `times that ${file} has ${before}; update the bug`).toBe(1);
      return parts.join(after);
    });
    // A crash would only show that the change broke the code.
    expect(report.totals).toMatchObject({ crash: 0, timeout: 0 });
    expect(report.totals.fail).toBeGreaterThan(0);
    expect(report.ok).toBe(false);
  });
});
