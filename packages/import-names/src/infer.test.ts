import fc from "fast-check";
import { expect, test } from "vitest";
import { guessImportName, inferImportNames, validateImportNames } from "./index.js";

test.each([
  ["fern/__init__.py", "fern"],
  ["fern/__init__.cpython-312-darwin.so", "fern"],
  ["fern\\__init__.py", "fern"],
  ["./fern.py", "fern"],
  ["fern.pyc", "fern"],
  ["fern.so", "fern"],
  ["fern.pypy310-pp73-x86_64-linux-gnu.so", "fern"],
  ["libfern.abi3.so", "libfern"],
  ["libfern.so", "libfern"],
  ["fern-1.0.data/platlib/fern.pyd", "fern"],
  ["_fern.py", "_fern; private"],
  ["__proto__.py", "__proto__; private"],
])("%s provides %s", (path, name) => {
  expect(inferImportNames([path])).toStrictEqual({ importNames: [name] });
});

test.each([
  "../../../bin/fern.py",
  "/usr/bin/fern.py",
  "C:\\Scripts\\fern.py",
  "__pycache__/fern.cpython-312.pyc",
  "fern/__pycache__/a.pyc",
  "fern-1.0.dist-info/licenses/a.py",
  "fern-1.0.data/data/a.py",
  "fern.libs/gfortran.so",
  "fern/lib/libfern.so",
  "fern/lib/fern.so.1",
  "fern-stubs/__init__.pyi",
  "fern.pth",
  "fern/",
  "fern.test.py",
  "class.py",
  "ﬁr.py",
  "__init__.py",
  "__main__.py",
  "",
])("%j provides nothing", (path) => {
  expect(inferImportNames([path])).toStrictEqual({ importNames: [] });
});

test("a private namespace makes its members private", () => {
  expect(
    inferImportNames(["g/_upb/message.abi3.so", "g/proto/__init__.py", "g/art/a.png"]),
  ).toEqual({
    importNames: ["g._upb.message; private", "g.proto"],
    importNamespaces: ["g", "g._upb; private"],
  });
});

test("a module hides a directory of its name that has no __init__.py", () => {
  expect(inferImportNames(["fern/a.py", "fern.py"])).toStrictEqual({ importNames: ["fern"] });
});

test("inferred names always validate, whatever the order of the paths", () => {
  const folder = fc.constantFrom("a", "b", "_c", "é", "ﬁ", "if", "x-1.data", "purelib", "..", "");
  const file = fc.constantFrom("__init__.py", "a.py", "b.abi3.so", "_c.pyd", "1.py", "a.txt");
  const path = fc
    .tuple(fc.array(folder, { maxLength: 3 }), file)
    .map((parts) => parts.flat().join("/"));
  fc.assert(
    fc.property(fc.array(path, { maxLength: 30, size: "max" }), (paths) => {
      const inferred = inferImportNames(paths);
      expect(validateImportNames(inferred).diagnostics).toEqual([]);
      expect(inferImportNames(paths.toReversed())).toEqual(inferred);
    }),
  );
});

test("the guess is the normalized project name with underscores", () => {
  expect(guessImportName("Fern.-House")).toBe("fern_house");
});

test("a path of more than 32 segments is left out", () => {
  const deep = (segments) => inferImportNames([`${"a/".repeat(segments - 1)}b.py`]);
  expect(deep(32).importNamespaces).toHaveLength(31);
  expect(deep(33)).toEqual({ importNames: [] });
});
