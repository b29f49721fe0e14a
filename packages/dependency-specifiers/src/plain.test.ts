import { parseSpecifierSet } from "@pymeta/version-specifiers";
import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { mutated } from "../../version-specifiers/src/versions.fixtures.js";
import { checkRequirement, readRequirement } from "./parse-requirement.js";
import { arePlainClauses, matchPlainRequirement, PLAIN } from "./plain.js";

const ROLES = ["consumer", "publisher"];
// The patterns themselves make the texts, so that each of their branches is tried.
const matching = ({ source }) =>
  fc.stringMatching(new RegExp(source.replace(/\$(?!$)/, "")), { size: "xsmall" });
const withSlips = (texts) => fc.oneof(texts, mutated(texts, "a0A._-*[](),;<=~\"' \n"));

beforeAll(() => {
  for (let call = 0; call < 2000; call++) arePlainClauses("");
});

test.each([
  ["moss", ""],
  ["Moss_Bank[a-b, c] (>=1.2rc1,!=1.3.*)", ""],
  ['moss~=1.2; python_version < "3.11" and sys_platform == "win32"', ""],
  ["moss ; (os_name == 'nt' or os_name == 'java') and extra == 'dev-tools'", "dev-tools"],
  ["moss~=1", undefined],
  ["moss>=1.*", undefined],
  ["moss[Dev]", undefined],
  ['moss; extra == "a" or extra == "b"', undefined],
  ["moss\n", undefined],
])("%j is plain with the extra %j", (text, extra) => {
  expect(matchPlainRequirement(text)).toBe(extra);
});

test("the parser finds nothing in a plain requirement, and the same extra", () => {
  let plain = 0;
  fc.assert(
    fc.property(withSlips(matching(PLAIN.requirement)), (text) => {
      const extra = matchPlainRequirement(text);
      if (extra === undefined) return;
      plain++;
      for (const role of ROLES) {
        const named = [];
        expect(readRequirement(text, { role, maxDepth: 1 }, named).diagnostics).toEqual([]);
        const inMarker = named.filter((one) => one.inMarker).map(({ name }) => name);
        expect(inMarker).toEqual(extra ? [extra] : []);
      }
    }),
    { numRuns: 4000 },
  );
  expect(plain).toBeGreaterThan(1000);
});

test("the parser finds nothing in plain clauses", () => {
  fc.assert(
    fc.property(withSlips(matching(PLAIN.clauses)).filter(arePlainClauses), (text) => {
      for (const role of ROLES) expect(parseSpecifierSet(text, { role }).diagnostics).toEqual([]);
    }),
    { numRuns: 2000 },
  );
});

test("a limit of no parentheses holds for a plain requirement", () => {
  const text = 'moss; (os_name == "nt") and extra == "a"';
  expect(checkRequirement(text, { maxDepth: 0 })).toMatchObject([
    { code: "marker/limit-exceeded" },
  ]);
});
