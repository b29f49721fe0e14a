import { unwrap } from "@pymeta/diagnostics";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  filterVersions,
  formatVersion,
  isPrerelease,
  parseSpecifierSet,
  parseVersion,
  satisfies,
} from "./index.js";
import { specifierText, versionText } from "./versions.fixtures.js";

const set = (text) => unwrap(parseSpecifierSet(text));
const version = (text) => unwrap(parseVersion(text));

test("a lone pre-release satisfies a set unless pre-releases are refused", () => {
  expect(satisfies(version("2.0a1"), set(">=1"))).toBe(true);
  expect(satisfies(version("2.0a1"), set(">=1a1"), { prereleases: false })).toBe(false);
});

test("=== sees text as written, and a parsed version in its normal form", () => {
  expect(satisfies("2014.04", set("===2014.04"))).toBe(true);
  expect(satisfies(version("2014.04"), set("===2014.04"))).toBe(false);
  expect(satisfies(version("2014.04"), set("===2014.4"))).toBe(true);
});

test("=== folds only ASCII letters", () => {
  expect(satisfies("\u212a", set("===k"))).toBe(false);
});

test.each([
  ["===2011h", true],
  ["", false],
  ["!=1", false],
  ["===2011h,>=1", false],
])("text that is no version against %j is %s", (text, matches) => {
  expect(satisfies("2011h", set(text))).toBe(matches);
});

test("filterVersions takes any iterable and gives back the candidates themselves", () => {
  const parsed = version("1.5");
  const kept = filterVersions(new Set(["v1.0", parsed, "2.0"]), set("<2"));
  expect(kept).toEqual(["v1.0", parsed]);
  expect(kept[1]).toBe(parsed);
});

test("only the installed build of a pre-release is kept, and not when pre-releases are refused", () => {
  const candidates = ["1.0", "2.0a1", "2.0a1+fern"];
  const installed = version("2.0a1");
  expect(filterVersions(candidates, [], { installed })).toEqual(["1.0", "2.0a1"]);
  expect(filterVersions(candidates, [], { installed, prereleases: false })).toEqual(["1.0"]);
});

test("filtering keeps every matching final release, and something whenever anything matches", () => {
  fc.assert(
    fc.property(specifierText.map(set), fc.array(versionText.map(version)), (clauses, versions) => {
      const matching = versions.filter((one) => satisfies(one, clauses));
      const finals = matching.filter((one) => !isPrerelease(one));
      expect(filterVersions(versions, clauses, { prereleases: false })).toEqual(finals);
      expect(filterVersions(versions, clauses)).toEqual(
        expect.toBeOneOf([finals.length ? finals : matching, matching]),
      );
    }),
  );
});

test("~= is >= with a prefix, and != is the opposite of ==", () => {
  fc.assert(
    fc.property(versionText.map(version), versionText, ({ local, ...bound }, candidate) => {
      const holds = (text) => satisfies(candidate, set(text));
      const longer = formatVersion({ ...bound, release: [...bound.release, 0] });
      const prefix = formatVersion({ epoch: bound.epoch, release: bound.release });
      expect(holds(`~=${longer}`)).toBe(holds(`>=${longer},==${prefix}.*`));
      const exact = formatVersion({ ...bound, local });
      expect(holds(`!=${exact}`)).toBe(!holds(`==${exact}`));
    }),
  );
});
