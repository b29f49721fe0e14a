import { parsePyproject } from "@pymeta/pyproject";
import fc from "fast-check";
import { expect, test } from "vitest";
import { rewrite } from "./rewrite.js";

const apply = (text, changes) => rewrite(text, parsePyproject(text).value.project, changes);
const LICENSE = { license: "MIT", "license-files": ["L"] };

test.each([
  [
    '[project]\n  license.file = "L" # why\n  name = "a"',
    '[project]\n  license = "MIT" # why\n  license-files = ["L"]\n  name = "a"',
  ],
  [
    '[project]\nname = "a"\n\n[project.license]\nfile = "L"\n\n[tool.x]\n',
    '[project]\nname = "a"\nlicense = "MIT"\nlicense-files = ["L"]\n\n[tool.x]\n',
  ],
  [
    '[project]\nname = "a"\n[project.license] # one\n# two\nfile = "L"\n',
    '[project]\nname = "a"\nlicense = "MIT"\nlicense-files = ["L"]\n# one\n# two\n',
  ],
  [
    'project.name = "a"\n"project" . license = { file = "L" }\n',
    'project.name = "a"\n"project" . license = "MIT"\n"project" . license-files = ["L"]\n',
  ],
  [
    'project = { license = { file = "L" }, name = "a" }',
    'project = { license = "MIT", license-files = ["L"], name = "a" }',
  ],
])("a license table written as %j", (before, after) => {
  expect(apply(before, LICENSE)).toBe(after);
});

test.each([
  ['["X", "a"]', '["a"]'],
  ['["a", "X"]', '["a"]'],
  ['["a", "X", "X"]', '["a"]'],
  ['[ "a", "X", "b" ]', '[ "a", "b" ]'],
  ['["X"]', "[]"],
  ['[\n  "a",\n  "X"\n]', '[\n  "a"\n]'],
  ['[\n  # kept\n  "X", # too\n  "a",\n]', '[\n  # kept\n  # too\n  "a",\n]'],
])("classifiers written as %j", (before, after) => {
  const text = (list) => `[project]\nclassifiers = ${list}\n`;
  const classifiers = parsePyproject(text(after)).value.project.classifiers;
  expect(apply(text(before), { classifiers })).toBe(text(after));
});

test("any layout of the classifiers can be rewritten, and keeps its comments", () => {
  const gap = fc.constantFrom("", " ", "\n", "\r\n  ", " # a, 'b'\n");
  const item = fc
    .tuple(gap, fc.constantFrom('"X"', "'X'", '"a"'), gap)
    .map((parts) => parts.join(""));
  fc.assert(
    fc.property(fc.array(item, { minLength: 1 }), fc.constantFrom("", ",", ",\n"), (items, end) => {
      const before = `[project]\nclassifiers = [${items.join(",")}${end}]\n`;
      const classifiers = items.filter((one) => one.includes('"a"')).map(() => "a");
      expect(apply(before, { classifiers }).split("#")).toHaveLength(before.split("#").length);
    }),
  );
});
