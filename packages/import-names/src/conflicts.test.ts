import fc from "fast-check";
import { expect, test } from "vitest";
import { findImportConflicts } from "./index.js";

test("names the projects on each side", () => {
  expect(
    findImportConflicts([
      { name: "garden-fern", importNames: ["garden.fern"], importNamespaces: ["garden"] },
      { name: "Garden", importNames: ["garden ; private", "ﬁr"] },
      { name: "fir", importNames: ["fir"] },
    ]),
  ).toEqual([
    { importName: "garden", exclusive: ["Garden"], shared: ["garden-fern"] },
    { importName: "fir", exclusive: ["Garden", "fir"], shared: [] },
  ]);
});

test("a project does not conflict with itself, however it is spelled", () => {
  const projects = [
    { name: "a.b", importNames: ["x", "x"], importNamespaces: ["x"] },
    { name: "A_B", importNames: ["x"] },
  ];
  expect(findImportConflicts(projects)).toEqual([]);
});

test("100,000 claims on one name are one conflict", () => {
  const projects = Array.from({ length: 100_000 }, (_, at) => ({
    name: `p${at}`,
    importNames: ["__proto__"],
  }));
  expect(findImportConflicts(projects).map(({ exclusive }) => exclusive.length)).toEqual([100_000]);
});

test("agrees with comparing every pair", () => {
  const names = fc.subarray(["a", "b", "a.b", "c"]);
  fc.assert(
    fc.property(
      fc.array(fc.record({ importNames: names, importNamespaces: names }), { maxLength: 4 }),
      (lists) => {
        const projects = lists.map((one, at) => ({ name: `p${at}`, ...one }));
        const pairwise = projects.flatMap((one) =>
          one.importNames.filter((name) =>
            projects.some(
              (other) =>
                other !== one && [...other.importNames, ...other.importNamespaces].includes(name),
            ),
          ),
        );
        const conflicts = findImportConflicts(projects).map(({ importName }) => importName);
        expect(conflicts.sort()).toEqual([...new Set(pairwise)].sort());
      },
    ),
  );
});
