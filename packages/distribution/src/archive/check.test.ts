import { expect, test } from "vitest";
import {
  faults,
  INFO,
  metadata,
  packSdist,
  packZip,
  readSdist,
  readWheel,
  sdistMembers,
  wheelMembers,
} from "../archives.fixtures.js";
import { readDistribution } from "../index.js";

const link = (target, type = "symlink") => ({ type, target });

test.each(["../a.py", "fern/../../a.py", "/etc/a", "C:/a", "..\\a"])(
  "%s escapes from a wheel",
  async (name) => {
    expect(faults(await readWheel({ [name]: "" }))).toEqual(["error archive/escaping-member"]);
  },
);

test.each([
  [{ "../../a": "" }, ["error archive/escaping-member"]],
  [{ "a/../b": "" }, ["warning archive/irregular-path"]],
  [{ "a\nb": "" }, ["warning archive/irregular-path"]],
  [{ "a..b/..c": "" }, []],
  [{ a: { type: "fifo" } }, ["warning archive/special-file"]],
  [{ a: link("/etc/passwd") }, ["warning archive/escaping-link"]],
  [{ a: link("../../b") }, ["warning archive/escaping-link"]],
  [{ a: link("../b", "hardlink") }, ["warning archive/escaping-link"]],
  [{ a: link("."), b: link("a/../../c") }, ["warning archive/escaping-link"]],
  [
    { a: link("/etc"), "a/b": "" },
    ["error archive/escaping-member", "warning archive/escaping-link"],
  ],
  [{ a: link("b") }, ["warning archive/dangling-link"]],
  [{ a: link("a") }, ["warning archive/dangling-link"]],
  [{ a: link("b"), "b/c": "", "b.txt": "" }, []],
  [{ a: link("..") }, []],
])("in an sdist, %j", async (changes, expected) => {
  expect(faults(await readSdist(changes))).toEqual(expected);
});

test.each([
  [{ LICENSE: link("doc/a.html") }, "LICENSE"],
  [{ LICENSE: link("fern-1.0/doc/a.html", "hardlink") }, "LICENSE"],
  [{ legal: link("doc") }, "legal/a.html"],
])("a license file is read through %j", async (links, path) => {
  const result = await readSdist({
    "doc/a.html": "MIT",
    ...links,
    "PKG-INFO": metadata(`License-File: ${path}\n`),
  });
  expect([faults(result), result.value.licenseFiles[0].text]).toEqual([[], "MIT"]);
});

test.each([
  [packZip, wheelMembers(), `${INFO}/METADATA`],
  [packSdist, sdistMembers(), "fern-1.0/PKG-INFO"],
])(
  "of two members with one path the last counts, as in Python: %#",
  async (pack, members, name) => {
    const bytes = pack([{ name: `./${name}`, content: metadata("Summary: first\n") }, ...members]);
    const result = await readDistribution(bytes);
    expect([faults(result), result.value.metadata.summary]).toEqual([
      ["warning archive/duplicate-member"],
      undefined,
    ]);
  },
);

test("an ASCII path needs no UTF-8 flag", async () => {
  expect(faults(await readWheel({ "fern/a.py": { flags: 0 } }))).toEqual([]);
});

test("a path that is not UTF-8 is reported", async () => {
  const odd = { name: Buffer.from("fern-1.0/caf\xe9", "latin1"), flags: 0 };
  for (const pack of [packZip, packSdist]) {
    expect(faults(await readDistribution(pack([odd, ...sdistMembers()])))).toEqual([
      "warning archive/path-encoding",
    ]);
  }
});
