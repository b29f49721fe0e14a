import { unwrap } from "@pymeta/diagnostics";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatSpecifierSet, formatVersion, parseSpecifierSet, parseVersion } from "./index.js";
import { nearSpecifier, nearVersion, specifierText, versionText } from "./versions.fixtures.js";

const hinted = (diagnostic) => /^write "(.*)"$/.exec(diagnostic.hint)?.[1];

describe("parseVersion", () => {
  test("gives plain data, without keys for absent segments", () => {
    expect(unwrap(parseVersion("1.20"))).toStrictEqual({ epoch: 0, release: [1, 20] });
    expect(unwrap(parseVersion("v2!1.0-C.1-3_dev+Fern_01"))).toStrictEqual({
      epoch: 2,
      release: [1, 0],
      pre: { phase: "rc", number: 1 },
      post: 3,
      dev: 0,
      local: "fern.1",
    });
  });

  test("turns to strings just past the largest safe integer", () => {
    const { release } = unwrap(
      parseVersion("9007199254740991.09007199254740992.00000000000000000001"),
    );
    expect(release).toEqual([9007199254740991, "9007199254740992", 1]);
  });

  test("reports an invalid version", () => {
    expect(parseVersion("2011h")).toStrictEqual({
      ok: false,
      value: undefined,
      diagnostics: [
        {
          code: "version/invalid",
          severity: "error",
          message: '"2011h" is not a valid version',
          hint: 'write "2011.8"',
          span: { start: 0, end: 5 },
        },
      ],
    });
  });

  test.each([
    ["1.0-SNAPSHOT", "1.0+snapshot"],
    ["==1.0", "1.0"],
    ["1,2", "1.2"],
    ["1.0 rc1", "1.0rc1"],
    ["1.0-", "1.0"],
    ["1.0.0-alpha.beta", undefined],
    ["latest", undefined],
  ])("for %j suggests %j", (text, meant) => {
    expect(hinted(parseVersion(text).diagnostics[0])).toBe(meant);
  });

  test("reads back what formatVersion writes, also through JSON", () => {
    fc.assert(
      fc.property(versionText, (text) => {
        const version = unwrap(parseVersion(text));
        expect(
          unwrap(parseVersion(formatVersion(JSON.parse(JSON.stringify(version))))),
        ).toStrictEqual(version);
      }),
    );
  });
});

describe("parseSpecifierSet", () => {
  test("gives the clauses in their order", () => {
    const set = unwrap(parseSpecifierSet(" != 01.* ,=== Fern, >=2,"));
    expect(set).toStrictEqual([
      { operator: "!=", version: { epoch: 0, release: [1] }, wildcard: true },
      { operator: "===", text: "Fern" },
      { operator: ">=", version: { epoch: 0, release: [2] } },
    ]);
    expect(formatSpecifierSet(set)).toBe("!=1.*,===Fern,>=2");
  });

  test("reports each bad clause and keeps the good ones", () => {
    const { ok, value, diagnostics } = parseSpecifierSet(">=3.6.*, <4, !=3.7 !=3.8");
    expect([ok, formatSpecifierSet(value)]).toEqual([false, "<4"]);
    expect(diagnostics).toStrictEqual([
      {
        code: "specifier/invalid-wildcard",
        severity: "error",
        message: '">=3.6.*" cannot end in ".*"',
        hint: 'write ">=3.6"',
        span: { start: 0, end: 7 },
      },
      {
        code: "specifier/missing-comma",
        severity: "error",
        message: '"!=3.7 !=3.8" needs a comma between its clauses',
        hint: 'write "!=3.7,!=3.8"',
        span: { start: 13, end: 24 },
      },
    ]);
  });

  test.each([
    ["1.0", "invalid-operator", "==1.0"],
    ["=1.0", "invalid-operator", "==1.0"],
    ["=>1.0", "invalid-operator", ">=1.0"],
    ["3.6+", "invalid-operator", ">=3.6"],
    ["1.x", "invalid-operator", "==1.*"],
    ["^1.2", "invalid-operator", ">=1.2,<2"],
    ["^0.2.3", "invalid-operator", ">=0.2.3,<0.3"],
    ["^0.0", "invalid-operator", ">=0.0,<0.1"],
    ["~1.2", "invalid-operator", "~=1.2.0"],
    ["~>1.2", "invalid-operator", "~=1.2"],
    ["^1 || ^2", "invalid-operator", undefined],
    ["<>1", "invalid-version", "!=1"],
    [">=2011h", "invalid-version", ">=2011.8"],
    [">='3.6'", "invalid-version", ">=3.6"],
    ["===", "invalid-version", undefined],
    [">3.9.*", "invalid-wildcard", ">=3.10"],
    ["<=3.6.*", "invalid-wildcard", "<3.7"],
    ["~=1.2.*", "invalid-wildcard", "~=1.2.0"],
    ["==1.dev1.*", "invalid-wildcard", "==1.dev1"],
    [">=1.0+cpu", "invalid-local", ">=1.0"],
    ["~=1", "invalid-compatible", "~=1.0"],
    [">=3.6!=3.7.*", "missing-comma", ">=3.6,!=3.7.*"],
    [">=1 or <0.5", "missing-comma", undefined],
  ])("%j is %s, and suggests %j", (text, code, meant) => {
    const found = parseSpecifierSet(text).diagnostics.map((one) => [one.code, hinted(one)]);
    expect(found).toEqual([[`specifier/${code}`, meant]]);
  });

  test.each(["==1.0a1.*", "!=1.0.post0.*"])("%j is valid, with a warning", (text) => {
    expect(parseSpecifierSet(text)).toMatchObject({
      ok: true,
      diagnostics: [{ code: "specifier/unportable-wildcard" }],
    });
  });

  test("says how to allow any version", () => {
    expect(parseSpecifierSet("*").diagnostics[0].hint).toBe("leave it out to allow any version");
  });

  test("an empty clause is an error only for a publisher", () => {
    expect(parseSpecifierSet(">=1,,<2")).toMatchObject({
      ok: true,
      value: { length: 2 },
      diagnostics: [{ code: "specifier/empty-clause", span: { start: 4, end: 5 } }],
    });
    expect(parseSpecifierSet(">=1,,<2", { role: "publisher" }).ok).toBe(false);
  });

  test("reads back what formatSpecifierSet writes", () => {
    fc.assert(
      fc.property(specifierText, (text) => {
        const set = unwrap(parseSpecifierSet(text));
        expect(unwrap(parseSpecifierSet(formatSpecifierSet(set)))).toStrictEqual(set);
      }),
    );
  });
});

test.each([
  ["parseVersion", parseVersion],
  ["parseSpecifierSet", parseSpecifierSet],
])("%s never throws, and suggests only what it accepts", (_, parse) => {
  fc.assert(
    fc.property(fc.oneof(nearVersion, nearSpecifier, fc.string({ unit: "binary" })), (text) => {
      const { ok, diagnostics } = parse(text);
      expect(ok).toBe(diagnostics.every(({ severity }) => severity === "warning"));
      // A long suggestion is cut short.
      const meant = diagnostics.map(hinted).filter((one) => one && !one.endsWith("..."));
      expect(meant.filter((one) => !parse(one).ok)).toEqual([]);
    }),
  );
});

test("long input overflows nothing", () => {
  expect(unwrap(parseVersion(`${"1.".repeat(500_000)}1`)).release).toHaveLength(500_001);
  expect(unwrap(parseVersion(`1+${"a-".repeat(500_000)}a`)).local).toHaveLength(1_000_001);
  expect(parseVersion(`1a${"1".repeat(1_000_000)}?`).ok).toBe(false);
  expect(parseSpecifierSet("^1,".repeat(100_000)).diagnostics).toHaveLength(100_000);
});
