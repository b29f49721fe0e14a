import { unwrap } from "@pymeta/diagnostics";
import {
  compareVersions,
  filterVersions,
  formatSpecifierSet,
  formatVersion,
  parseSpecifierSet,
  parseVersion,
} from "@pymeta/version-specifiers";
import fc from "fast-check";
import { test } from "vitest";
import {
  nearSpecifier,
  nearVersion,
  specifierText,
  versionText,
} from "../../packages/version-specifiers/src/versions.fixtures.js";
import { expectAgreement } from "./differences.js";
import { against, isSuffixPrefix } from "./specifiers.fixtures.js";

test("versions have the same normal form", async () => {
  const normalize = (text) => {
    const result = parseVersion(text);
    return result.ok ? formatVersion(result.value) : null;
  };
  const calls = fc.sample(fc.tuple(fc.oneof(versionText, nearVersion)), 20_000);
  await expectAgreement(calls, against("normalize", normalize));
});

test("versions have the same order", async () => {
  const compare = (a, b) => compareVersions(unwrap(parseVersion(a)), unwrap(parseVersion(b)));
  const calls = fc.sample(fc.tuple(versionText, versionText), 30_000);
  await expectAgreement(calls, against("compare", compare));
});

test("specifiers have the same clauses", async () => {
  const clauses = (text) => {
    const result = parseSpecifierSet(text);
    return result.ok
      ? [...new Set(result.value.map((one) => formatSpecifierSet([one])))].sort()
      : null;
  };
  const calls = fc.sample(fc.tuple(fc.oneof(specifierText, nearSpecifier)), 20_000);
  await expectAgreement(calls, against("clauses", clauses), [
    {
      rule: "version-specifiers/wildcard-place",
      why: "packaging refuses a prefix that ends in a pre- or post-release; the spec bars only dev and local",
      example: ["==1.1a1.*"],
      explains: ({ ours, theirs }) => !theirs && ours.some(isSuffixPrefix),
    },
    {
      rule: "version-specifiers/clause-syntax",
      why: "after ===, packaging accepts no text at all, or text with a further operator in it",
      example: ["===1<2"],
      explains: ({ ours, theirs }) =>
        !ours && theirs.some((clause) => /^===(?:$|.*[<=>])/.test(clause)),
    },
  ]);
});

test("specifiers select the same versions", async () => {
  const select = (text, versions, prereleases) =>
    filterVersions(versions, unwrap(parseSpecifierSet(text)), {
      prereleases: prereleases ?? undefined,
    });
  const candidates = fc.array(versionText, { maxLength: 12, size: "max" });
  const calls = fc.sample(
    fc.tuple(specifierText, candidates, fc.constantFrom(null, true, false)),
    10_000,
  );
  await expectAgreement(calls, against("select", select));
});
