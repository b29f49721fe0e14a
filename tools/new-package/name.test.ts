import { expect, test } from "vitest";
import { findNameProblem } from "./name.js";

test.each(["mossbank", "spore-count"])("%j is free", async (name) => {
  expect(await findNameProblem(name)).toBeUndefined();
});

test.each(["Fern", "a_b", "a--b", "a-", "pep-751", "../a", "@pymeta/a", "a b", "a\n", "--help"])(
  "%j is no name",
  async (name) => expect(await findNameProblem(name)).toContain("is not a name such as"),
);

test.each([
  ["cli", '"cli" is taken by a package'],
  ["spec-tests", '"spec-tests" is taken by a package'],
  ["glob-patterns", '"glob-patterns" is taken by spec-tests/rules/glob-patterns.json'],
  ["version", '"version" is taken by the operation version.'],
  ["spdx", '"spdx" is taken by the diagnostic code spdx/'],
  ["node", '"node" is reserved'],
  ["a".repeat(51), "the name has more than 50 characters"],
])("%j is refused", async (name, problem) => {
  expect(await findNameProblem(name)).toContain(problem);
});
