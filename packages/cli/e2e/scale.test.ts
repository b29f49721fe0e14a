import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { BIN, core, environment, inTree, project } from "./run.fixtures.js";

// More than one thread is given.
const COUNT = 3000;

function manyFiles() {
  const files = environment({ reed: [""], sedge: ["Requires-Dist: a b\n"] });
  for (let index = 0; index < COUNT; index++) {
    const folder = `d${String(index).padStart(4, "0")}`;
    if (index % 7 === 0) files[`${folder}/pyproject.toml`] = project(`description = "ø${index}"\n`);
    else files[`${folder}.METADATA`] = core("Home-page: ø\n", `fern${index}`);
  }
  return files;
}

test("a scan on several threads prints what short scans print, in the same order", () => {
  const files = manyFiles();
  const pymeta = inTree(files);
  const whole = pymeta(["scan", ".", "missing", "--role", "publisher"]);

  const paths = [...new Set(Object.keys(files).map((file) => file.split("/")[0]))].sort();
  const halves = [paths.slice(0, COUNT / 2), [...paths.slice(COUNT / 2), "missing"]];
  const parts = halves.map((half) => pymeta(["scan", ...half, "--role", "publisher"]).stdout);
  expect(whole.stderr).toBe("");
  expect(whole.stdout.split("\n")).toHaveLength(COUNT + 4);
  expect(whole.stdout.split("\n")).toEqual(parts.join("").split("\n"));
  expect(whole.status).toBe(2);
});

test.skipIf(process.platform === "win32")("it ends quietly when its reader leaves", () => {
  const line = `"${process.execPath}" "${BIN}" scan . | head -n 2100 | wc -l`;
  const run = spawnSync("sh", ["-c", line], { cwd: inTree(manyFiles()).root, encoding: "utf8" });
  expect([run.stdout.trim(), run.stderr]).toEqual(["2100", ""]);
});

test("a check with no options, which skips their parser, acts as one with the defaults", () => {
  const pymeta = inTree({ METADATA: core("Requires-Dist: a b\n"), "pyproject.toml": project() });
  for (const paths of [["METADATA"], [".", "missing"], ["-"], ["-", "-"]]) {
    const plain = pymeta(["check", ...paths], { input: core() });
    expect(plain).toEqual(pymeta(["check", "--", ...paths], { input: core() }));
    expect(plain.stdout + plain.stderr).not.toBe("");
  }
});
