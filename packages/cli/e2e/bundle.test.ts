import { expect, test } from "vitest";
import { loadSuite } from "../../../spec-tests/src/suite.js";
import { inTree } from "./run.fixtures.js";

// The other tests of these inputs run the source, and a bundler can break a path that only bad input takes.
// tsup's `splitting` for CommonJS does: it runs Sucrase over minified code, which turns `return(a??b)` into a call
// of `return_nullishCoalesce`.
test("the bundle answers for every file among the conformance cases", () => {
  const files = loadSuite().cases.flatMap(({ operation, input }, index) => {
    const given = input.pyproject ?? input;
    const content = given.base64 ? Buffer.from(given.base64, "base64") : (given.text ?? given);
    if (typeof content !== "string" && !Buffer.isBuffer(content)) return [];
    if (operation.startsWith("pyproject.")) return [[`${index}/pyproject.toml`, content]];
    return operation.startsWith("metadata.") ? [[`${index}/METADATA`, content]] : [];
  });
  files.push([
    "hint/pyproject.toml",
    '[project]\nname = "a"\nversion = "1"\nrequires_python = ""\n',
  ]);
  expect(files.filter(([name]) => name.endsWith(".toml")).length).toBeGreaterThan(100);

  const run = inTree(Object.fromEntries(files))(["scan", ".", "--role", "index"]);
  expect(run.stderr.slice(-500)).toBe("");
  expect(run.stdout.trimEnd().split("\n")).toHaveLength(files.length);
});
