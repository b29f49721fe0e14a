import { locate, parseCoreMetadata } from "@pymeta/core-metadata-parse";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compareSdistToWheel, fieldStatus } from "./index.js";
import { metadata, problems } from "./projects.fixtures.js";

const requires = (...texts) => texts.map((text) => `Requires-Dist: ${text}`);
const compare = (sdist, wheel, version = "2.6") =>
  compareSdistToWheel(metadata(version, ...sdist), metadata("2.4", ...wheel));
const said = ({ diagnostics }) =>
  diagnostics.map(({ code, message, path }) => [code, message, path]);

test.each([
  ["2.1", "dynamic dynamic dynamic dynamic dynamic static"],
  ["2.5", "dynamic dynamic dynamic dynamic static static"],
  ["2.6", "partial partial dynamic dynamic static static"],
  ["2.10", "partial partial dynamic dynamic static static"],
])("fieldStatus in metadata %s", (version, statuses) => {
  const marked = ["requires-dist", "KEYWORDS", "Classifier", "Summary", "Version"];
  const sdist = metadata(
    version,
    ...marked.map((name) => `Dynamic: ${name}`),
    "Requires-Dist: a",
    "Keywords: a",
    "Summary: a",
  );
  const fields = ["REQUIRES-DIST", "keywords", "Classifier", "Summary", "License", "Version"];
  expect(fields.map((field) => fieldStatus(sdist, field)).join(" ")).toBe(statuses);
});

test("each broken promise has both values and a path into the wheel", () => {
  const result = compare(
    ["Summary: old", "License: MIT", ...requires("a>=1", "b", "c")],
    ["Summary: new", "Keywords: x", ...requires("c", "d", "a>=2")],
  );
  expect(said(result)).toEqual([
    ["dynamic/field-changed", 'Summary is "old" in the sdist, but "new" in the wheel', ["summary"]],
    ["dynamic/field-added", 'Keywords "x" is in the wheel, but not in the sdist', ["keywords", 0]],
    ["dynamic/field-removed", 'License "MIT" is in the sdist, but not in the wheel', ["license"]],
    [
      "dynamic/field-changed",
      'Requires-Dist is "a>=1" in the sdist, but "a>=2" in the wheel',
      ["requiresDist", 2],
    ],
    [
      "dynamic/field-removed",
      'Requires-Dist "b" is in the sdist, but not in the wheel',
      ["requiresDist"],
    ],
    [
      "dynamic/field-added",
      'Requires-Dist "d" is in the wheel, but not in the sdist',
      ["requiresDist", 1],
    ],
  ]);
  expect(result.diagnostics[0].hint).toBe(
    "keep the sdist's values, or mark Summary as Dynamic in the sdist",
  );
});

test("a tightened requirement has to stand beside the sdist's", () => {
  expect(
    compare(["Dynamic: Requires-Dist", ...requires("torch")], requires("a", "torch==2.8"))
      .diagnostics,
  ).toEqual([
    {
      code: "dynamic/field-changed",
      severity: "error",
      message: 'Requires-Dist is "torch" in the sdist, but "torch==2.8" in the wheel',
      hint: "keep the sdist's value, and add the new one beside it",
      path: ["requiresDist", 1],
    },
  ]);
});

test("another order is one error", () => {
  expect(said(compare(requires("a", "b", "c"), requires("c", "b", "a")))).toEqual([
    [
      "dynamic/field-reordered",
      'Requires-Dist "b" comes after "a" in the sdist, but before it in the wheel',
      ["requiresDist", 1],
    ],
  ]);
});

test("a long description is quoted and placed at its first difference", () => {
  const head = "Metadata-Version: 2.4\nName: a\nVersion: 1\n\n";
  const [sdist, wheel] = ["old", "new"].map(
    (word) => `${head}${"Some text.\n".repeat(9)}The ${word} end.\n`,
  );
  const { diagnostics } = compareSdistToWheel(
    parseCoreMetadata(sdist).value,
    parseCoreMetadata(wheel).value,
  );
  expect(locate(wheel, diagnostics)).toMatchObject([
    {
      line: 14,
      column: 5,
      message: expect.stringMatching(/The old end.* in the sdist.*The new end/),
    },
  ]);
});

test("an empty Import-Name is a promise, which a wheel can extend when it is Dynamic", () => {
  const sdist = ["Dynamic: Import-Name", "Import-Name: "];
  expect(compare(sdist, ["Import-Name: a"]).ok).toBe(true);
  expect(compare(sdist, []).ok).toBe(false);
  expect(compare(["Import-Name: "], ["Import-Name: a"]).ok).toBe(false);
});

test("unknown fields are promised too", () => {
  expect(
    problems(compare(["X-A: 1", "X-B: 1", "Dynamic: x-c"], ["x-b: 1", "X-A: 2", "X-C: 1"])),
  ).toEqual([["dynamic/field-changed", ["unparsed", 1]]]);
});

test("an sdist whose version cannot be read says that little was compared", () => {
  const result = compare(requires("a"), [], "two");
  expect([result.ok, problems(result)]).toEqual([true, [["dynamic/unknown-promises", undefined]]]);
});

test("50,000 differences are all reported", () => {
  const withClassifiers = (prefix) => ({
    ...metadata("2.4"),
    classifiers: Array.from({ length: 25_000 }, (_, index) => prefix + index),
  });
  expect(compareSdistToWheel(withClassifiers("a"), withClassifiers("b")).diagnostics).toHaveLength(
    50_000,
  );
});

const LISTS = {
  "Requires-Dist": (words) => requires(...words),
  Classifier: (words) => words.map((word) => `Classifier: ${word}`),
  "Project-URL": (words) => words.map((word) => `Project-URL: Docs, https://example.com/${word}`),
  Keywords: (words) => [`Keywords: ${words}`],
  "Author-email": (words) => [`Author-email: ${words.map((word) => `${word}@example.com`)}`],
};

test("a static list has to be equal, and a partial one a subsequence", () => {
  const words = fc.array(fc.constantFrom("a", "b", "c"), { maxLength: 4 });
  fc.assert(
    fc.property(fc.constantFrom(...Object.keys(LISTS)), words, words, (header, promised, found) => {
      const [sdist, wheel] = [promised, found].map(LISTS[header]);
      const marked = [`Dynamic: ${header}`, ...sdist];
      expect(compare(sdist, wheel).ok).toBe(String(promised) === String(found));
      expect(compare(marked, wheel).ok).toBe(new RegExp(promised.join(".*")).test(found.join("")));
      expect(compare(marked, wheel, "2.5").ok).toBe(true);
    }),
    { numRuns: 1000 },
  );
});
