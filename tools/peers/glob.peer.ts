import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { parseGlob } from "@pymeta/license-glob";
import { findLicenseFiles } from "@pymeta/license-glob/node";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { patterns, trees } from "../../packages/license-glob/src/trees.fixtures.js";
import { expectAgreement } from "./differences.js";
import { askPython } from "./python.js";

const scratch = mkdtempSync(join(tmpdir(), "pymeta-glob-"));
afterAll(() => rmSync(scratch, { recursive: true }));

function plant(paths) {
  const root = mkdtempSync(join(scratch, "tree-"));
  for (const path of paths) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), "");
  }
  return root;
}

async function compare(inputs) {
  const answers = askPython("glob_peer.find_files", inputs);
  const comparisons = [];
  for (const [index, input] of inputs.entries()) {
    const { value } = await findLicenseFiles([input[0]], input[1], { boundary: input[1] });
    comparisons.push({ input, ours: value, theirs: answers[index].value });
  }
  return comparisons;
}

const valid = fc.sample(patterns, 6000).filter((pattern) => parseGlob(pattern).ok);

test("glob finds the same files for generated patterns and trees", async () => {
  const roots = fc.sample(trees, 60).map(plant);
  const inputs = valid.map((pattern, index) => [pattern, roots[index % roots.length]]);
  await expectAgreement(inputs, async (all) => {
    const comparisons = await compare(all);
    expect(comparisons.filter(({ ours }) => ours.length > 0).length).toBeGreaterThan(1000);
    return comparisons;
  });
});

test.skipIf(process.platform === "win32")("glob treats links as we do, short of **", async () => {
  const root = plant(["a/b", "a/a/a"]);
  symlinkSync("a", join(root, "b"));
  symlinkSync("a/b", join(root, "ab"));
  symlinkSync("gone", join(root, "ba"));
  const flat = [...new Set(valid)].filter((pattern) => !pattern.split("/").includes("**"));
  await expectAgreement(
    flat.map((pattern) => [pattern, root]),
    compare,
  );
});
