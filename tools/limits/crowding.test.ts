import { afterAll, expect, test } from "vitest";
import { bundle } from "./bundle.js";
import { PROBE, runProbe } from "./run-probe.js";

const CORE = "Metadata-Version: 2.5\nName: fern\nVersion: 1.0\n";
const MIB = 2 ** 20;

const script = bundle(PROBE);
afterAll(script.remove);

test.each([
  ["metadata", "«a:\n»"],
  ["metadata", "Requires-Python: «>1,»"],
  ["pyproject", "a = [«{},»]"],
  ["json", '{"a":[«[],»1]}'],
  ["entry points", "[a]\n«b=c\n»"],
])("64 MiB of the smallest items is refused: %s %j", (work, template) => {
  const { codes } = runProbe(script.file, { shape: [work, template, ""], size: 64 * MIB }, 256);
  expect(codes).toEqual([expect.stringMatching(/limit-exceeded$/)]);
});

test("millions of one-byte faults fit in a small heap", () => {
  const job = { shape: ["license", "MIT«)»", ""], size: 4 * MIB };
  expect(runProbe(script.file, job, 256).codes).toEqual(["spdx/unbalanced-parenthesis"]);
});

test("64 MiB of Windows-1252 that is not Latin-1 is read", () => {
  const job = { shape: ["latin1", `${CORE}Summary: «\x80»`, ""], count: 6_710_000 };
  expect(runProbe(script.file, job, 512).codes).toEqual(["metadata/encoding"]);
});

test("a name of 16 MiB in Author-email fits in a small heap", () => {
  const job = { shape: ["metadata", `${CORE}Author-email: «a»`, ""], size: 16 * MIB };
  expect(runProbe(script.file, job, 256).codes).toEqual(["people/invalid-address"]);
});
