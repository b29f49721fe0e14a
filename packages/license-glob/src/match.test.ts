import { expect, test } from "vitest";
import { matchLicenseFiles } from "./index.js";

test("each pattern is judged alone, and the matches of the others are kept", () => {
  expect(matchLicenseFiles(["NOTICE", "../x", "LICENSE.txt"], ["NOTICE", "LICENSE"])).toMatchObject(
    {
      ok: false,
      value: ["NOTICE"],
      diagnostics: [
        { code: "glob/parent-directory", path: [1], span: { start: 0, end: 2 } },
        {
          code: "glob/no-match",
          severity: "error",
          message: '"LICENSE.txt" matches no file',
          hint: 'there is "LICENSE"',
          path: [2],
          span: { start: 0, end: 11 },
        },
      ],
    },
  );
});

test.each([
  ["legal", "legal/MIT", '"legal" is a directory; write "legal/*"'],
  ["legal/", "legal/MIT", 'only files can match; write "legal/*"'],
  ["LICENSE*", "License.md", 'letter case counts; there is "License.md"'],
  ["LICENSE", "LICENSE.md", 'there is "LICENSE.md"'],
  ["LICENSE", "LICENCE", 'there is "LICENCE"'],
  ["LICENSE.txt", "LICENCE.txt", 'there is "LICENCE.txt"'],
  ["legal/*", "legal/.MIT", 'a wildcard does not match a leading dot; there is "legal/.MIT"'],
  ["licenses/*", "LICENSES/MIT", 'there is a directory "LICENSES"'],
  ["licenses/*", "README", undefined],
  ["licenses/*", ".gitignore", undefined],
  ["licenses/mit", "MIT", undefined],
  ["LICENSE", "README", undefined],
])("the hint for %s beside %s", (pattern, path, hint) => {
  expect(matchLicenseFiles([pattern], [path]).diagnostics.map((one) => one.hint)).toEqual([hint]);
});

test("paths are read as an archive lists them", () => {
  const paths = ["./a", "a", "dir/", "b//c", "../up", "/abs", "d/../e", "__proto__/x", ""];
  expect(matchLicenseFiles(["**"], new Set(paths)).value).toEqual(["__proto__/x", "a", "b/c"]);
});

test("given contents, it checks the encoding of the matches only", () => {
  const latin1 = Uint8Array.of(0xa9);
  const files = new Map([
    ["L1", "©"],
    ["L2", latin1],
    ["L3", Uint8Array.of(0xc2, 0xa9)],
    ["logo", latin1],
  ]);
  expect(matchLicenseFiles(["L?"], files)).toMatchObject({
    value: ["L1", "L2", "L3"],
    diagnostics: [
      { code: "glob/not-utf8", message: 'the license file "L2" is not UTF-8 text', path: [0] },
    ],
  });
});

test("no pattern blows up", () => {
  expect(matchLicenseFiles([`${"*a".repeat(50)}b`], ["a".repeat(255)]).value).toEqual([]);
  expect(matchLicenseFiles([`${"**/a/".repeat(50)}b`], [`${"a/".repeat(200)}c`]).value).toEqual([]);
});

test("a path 100,000 levels deep does not overflow the stack", () => {
  const path = `${"a/".repeat(100_000)}LICENSE`;
  expect(matchLicenseFiles(["**/LICENSE"], [path]).value).toEqual([path]);
});
