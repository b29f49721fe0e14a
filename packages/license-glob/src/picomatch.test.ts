import fc from "fast-check";
import picomatch from "picomatch";
import { expect, test } from "vitest";
import { matchLicenseFiles } from "./index.js";

const ours = (pattern, path) => matchLicenseFiles([pattern], [path]).ok;

test("picomatch agrees where the two grammars do", () => {
  const joined = (segment) =>
    fc.array(segment, { minLength: 1, maxLength: 3 }).map((parts) => parts.join("/"));
  const word = (...units) =>
    fc.string({ unit: fc.constantFrom(...units), minLength: 1, maxLength: 3 });
  const segment = word("a", "b", "*", "*", "?", "[a-b]", "[bc]").filter(
    (text) => !text.includes("**"),
  );
  const pattern = joined(fc.oneof(segment, segment, fc.constant("**"))).filter(
    (text) => !text.endsWith("**"),
  );
  fc.assert(
    fc.property(
      pattern,
      fc.uniqueArray(joined(word("a", "b", "c")), { minLength: 30 }),
      (text, paths) => {
        const isMatch = picomatch(text);
        expect(matchLicenseFiles([text], paths).value).toEqual(
          paths.filter((path) => isMatch(path)).sort(),
        );
      },
    ),
  );
});

test.each([
  ["[a-c]", "[a-c]", false],
  ["?", "𠮷", true],
  ["??", "𠮷", false],
  ["[𠀀-𠀂]", "𠀁", true],
  ["a/**", "a", false],
  ["**.txt", "a/b.txt", false],
  ["a[--0]b", "a/b", false],
  ["[.]x", ".x", false],
])("picomatch departs from the spec for %s against %s", (pattern, path, expected) => {
  expect(ours(pattern, path)).toBe(expected);
  expect(picomatch.isMatch(path, pattern)).toBe(!expected);
});

test("picomatch makes each star a loop that backtracks, which takes exponential time", () => {
  expect(picomatch.makeRe("x*a*a*b").source).toContain("[^/]*?a[^/]*?a[^/]*?b");
});
