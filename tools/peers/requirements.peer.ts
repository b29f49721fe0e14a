import { readFileSync } from "node:fs";
import {
  evaluateMarker,
  formatMarker,
  formatRequirement,
  parseMarker,
  parseRequirement,
} from "@pymeta/dependency-specifiers";
import { unwrap } from "@pymeta/diagnostics";
import { normalizeName } from "@pymeta/name-normalization";
import { formatSpecifierSet, parseVersion } from "@pymeta/version-specifiers";
import fc from "fast-check";
import { test } from "vitest";
import {
  comparisonText,
  environment,
  markerOver,
  nearRequirement,
  requirementText,
  soundComparisonText,
} from "../../packages/dependency-specifiers/src/requirements.fixtures.js";
import { expectAgreement } from "./differences.js";
import { findFiles, METADATA_FILE } from "./files.js";
import { against, isSuffixPrefix } from "./specifiers.fixtures.js";

const sorted = (texts) => [...new Set(texts)].sort();
const has = (result, code) => result.diagnostics.some((found) => found.code === code);

function requirement(text) {
  const { ok, value } = parseRequirement(text);
  if (!ok) return null;
  return {
    name: value.name,
    extras: sorted(value.extras.map(normalizeName)),
    clauses: sorted(value.specifiers.map((clause) => formatSpecifierSet([clause]))),
    url: value.url ?? null,
    hasMarker: "marker" in value,
  };
}

const READING = [
  {
    rule: "dependency-specifiers/name",
    why: "packaging accepts a name or an extra that ends in an underscore",
    example: ["fern_"],
    explains: ({ ours, theirs }) =>
      !ours && [theirs.name, ...theirs.extras].some((name) => /[_-]$/.test(name)),
  },
  {
    rule: "dependency-specifiers/whitespace",
    why: "packaging accepts a line break after an operator",
    example: ["fern>=\n1"],
    explains: ({ input: [text], ours }) => !ours && /[<=>][ \t]*\n/.test(text),
  },
  {
    rule: "dependency-specifiers/url",
    why: "packaging accepts a line break or the start of a marker in a URL",
    example: ['fern @ https://example.org/a;os_name=="nt"'],
    explains: ({ ours, theirs }) => !ours && /\n|^;|;.*["<>]/.test(theirs.url ?? ""),
  },
  {
    rule: "dependency-specifiers/versions",
    why: "after ===, packaging accepts no text at all, or characters outside the grammar",
    example: ["fern===1@2"],
    explains: ({ ours, theirs }) =>
      !ours && theirs.clauses.some((clause) => /^===(?:$|.*[^\w.*+!-])/.test(clause)),
  },
  {
    rule: "dependency-specifiers/strict-publishers",
    why: "as a consumer we pass over an empty clause with a warning",
    example: ["fern>=1,,<2"],
    explains: ({ input: [text], theirs }) =>
      !theirs && has(parseRequirement(text), "specifier/empty-clause"),
  },
  {
    rule: "version-specifiers/wildcard-place",
    why: "packaging refuses a prefix that ends in a pre- or post-release",
    example: ["fern==1.1a1.*"],
    explains: ({ ours, theirs }) => !theirs && ours.clauses.some(isSuffixPrefix),
  },
  {
    rule: "dependency-specifiers/whitespace",
    why: "packaging wants a space between and or or and a field, which the grammar does not",
    example: ['fern; os_name=="a" oros_name=="b"'],
    explains: ({ input: [text], theirs }) =>
      !theirs && /["') \t](?:and|or)(?:os|sys|p[ly]|impl|extra|dep)/.test(text),
  },
];

test("generated requirements have the same parts", async () => {
  const calls = fc.sample(fc.tuple(fc.oneof(requirementText, nearRequirement)), 20_000);
  await expectAgreement(calls, against("requirement", requirement), READING);
});

test("published requirements have the same parts", async () => {
  const lines = findFiles(METADATA_FILE).flatMap(
    (file) => readFileSync(file, "utf8").match(/(?<=^Requires-Dist: ).*/gm) ?? [],
  );
  await expectAgreement(
    sorted(lines).map((line) => [line]),
    against("requirement", requirement),
  );
});

test("packaging reads the requirements that we write", async () => {
  const calls = fc
    .sample(requirementText, 5000)
    .map((text) => [formatRequirement(unwrap(parseRequirement(text)))]);
  await expectAgreement(calls, against("requirement", requirement));
});

const evaluate = (text, values) => unwrap(evaluateMarker(unwrap(parseMarker(text)), values));

test("markers have the same value, as written and as we write them", async () => {
  const calls = fc.sample(fc.tuple(markerOver(soundComparisonText), environment), 5000);
  const rewritten = calls.map(([text, values]) => [
    formatMarker(unwrap(parseMarker(text))),
    values,
  ]);
  await expectAgreement([...calls, ...rewritten], against("evaluate", evaluate));
});

const warns = ({ input: [text] }, code) => has(parseMarker(text), code);

test("every operator on every field has the same value", async () => {
  const calls = fc.sample(fc.tuple(comparisonText, environment), 20_000);
  await expectAgreement(calls, against("evaluate", evaluate), [
    {
      rule: "dependency-specifiers/string-version-operators",
      why: "packaging refuses ~= and === on strings, which we read as ==",
      example: ['os_name ~= "nt"', { os_name: "nt" }],
      explains: (one) => one.theirs === null && warns(one, "marker/string-version-operator"),
    },
    {
      rule: "dependency-specifiers/version-invalid",
      why: "packaging refuses ~= when the right side makes no clause, where we compare strings",
      example: ['python_version ~= "3"', { python_version: "3.9" }],
      explains: ({ input: [text], theirs }) =>
        theirs === null && /~=/.test(text) && /_version|_release/.test(text),
    },
    {
      rule: "dependency-specifiers/version-invalid",
      why: "packaging answers false for != when the left side is no version, though the strings differ",
      example: ['"x" != python_version', { python_version: "3.9" }],
      explains: ({ input: [text, values], ours }) => {
        const { left, operator } = unwrap(parseMarker(text));
        return (
          ours &&
          operator === "!=" &&
          /_version|_release/.test(text) &&
          !parseVersion(left.constant ?? values[left.field]).ok
        );
      },
    },
    {
      rule: "dependency-specifiers/version-or-string",
      why: "packaging always treats platform_version as a string",
      example: ['platform_version > "9"', { platform_version: "13" }],
      explains: ({ input: [text, values] }) =>
        /platform_version/.test(text) &&
        !/ in /.test(text) &&
        (/===/.test(text) || parseVersion(values.platform_version).ok),
    },
    {
      rule: "dependency-specifiers/extra-operators",
      why: "packaging compares extra as a string under operators that should be false",
      example: ['extra in "test"', { extra: "test" }],
      explains: (one) => !one.ours && warns(one, "marker/extra-operator"),
    },
    {
      rule: "dependency-specifiers/set-operators",
      why: "packaging refuses, or finds true, comparisons on sets that should be false",
      example: ['"test" != extras', { extras: [] }],
      explains: (one) => !one.ours && warns(one, "marker/set-operator"),
    },
  ]);
});
