import { parseLicenseExpression, suggestLicenseExpression } from "@pymeta/spdx-expression";
import fc from "fast-check";
import { expect, test } from "vitest";
import { expressionsOver } from "../../packages/spdx-expression/src/expression.fixtures.js";
import { expectAgreement } from "./differences.js";
import { askPython } from "./python.js";

const [{ value: known }] = askPython("licenses_peer.identifiers", [[]]);

function compare(inputs) {
  const answers = askPython(
    "licenses_peer.canonicalize",
    inputs.map((text) => [text]),
  );
  return inputs.map((input, index) => ({
    input,
    ours: parseLicenseExpression(input).value?.canonical ?? null,
    theirs: answers[index].ok ? answers[index].value : answers[index],
  }));
}

/** Recognizes an input that packaging reads as we do once these characters are replaced. */
const unless =
  (characters, replacement) =>
  ({ input, ours, theirs }) =>
    ours === null &&
    parseLicenseExpression(input.replace(characters, replacement)).value?.canonical === theirs;

const KNOWN = [
  {
    rule: "license-expression/listed-license",
    why: "packaging lowers the case of the Kelvin sign to an ASCII k",
    example: "No\u212aia",
    explains: unless(/\u212a/g, "k"),
  },
  {
    rule: "license-expression/operator-spacing",
    why: "packaging takes the ASCII separator controls for white space",
    example: "MIT\x1fOR ISC",
    explains: unless("\x1f", " "),
  },
];

test("every identifier that packaging knows is read, and is deprecated if it is there", async () => {
  const exceptions = known.exceptions.map((one) => ({ ...one, id: `MIT WITH ${one.id}` }));
  const all = known.licenses.concat(exceptions);
  const texts = all.flatMap(({ id }) => [id, id.toLowerCase(), `${id}+`]);
  await expectAgreement(texts, compare);
  const warns = ({ id }) => parseLicenseExpression(id).diagnostics.length > 0;
  expect(all.filter(warns)).toEqual(all.filter(({ deprecated }) => deprecated));
});

test("generated expressions, valid and nearly valid", async () => {
  const idOf = (entries) => fc.constantFrom(...entries.map(({ id }) => id));
  const simple = fc.oneof(
    idOf(known.licenses),
    idOf(known.licenses).map((id) => `${id}+`),
    fc.stringMatching(/^LicenseRef-[aAb1.-]{1,2}$/),
  );
  const excepted = fc.tuple(simple, idOf(known.exceptions)).map((ids) => ids.join(" WITH "));
  const valid = fc.mixedCase(expressionsOver(fc.oneof(simple, simple, excepted)));
  const pieces = fc.constantFrom(
    ...["", " ", "\t", "\n", "\u00a0", "\u0085", "\ufeff", "\x1f", "\u212a", "(", ")", "+", "_"],
    ...[" AND ", " OR ", " WITH ", " MIT ", " or later", "LicenseRef-", "DocumentRef-a:"],
  );
  const mutated = fc.tuple(valid, fc.nat(), fc.nat(3), pieces).map(([text, place, cut, piece]) => {
    const at = place % (text.length + 1);
    return text.slice(0, at) + piece + text.slice(at + cut);
  });
  await expectAgreement(fc.sample(fc.oneof(valid, mutated, mutated), 15_000), compare, KNOWN);
});

test("every sequence of up to five tokens", async () => {
  const tokens = ["MIT", "LLVM-exception", "AND", "OR", "WITH", "(", ")"];
  let longest = [""];
  let texts = longest;
  for (let length = 1; length <= 5; length++) {
    longest = longest.flatMap((text) => tokens.map((token) => `${text} ${token}`));
    texts = texts.concat(longest);
  }
  await expectAgreement(texts, compare);
});

test("every license classifier has candidates, or no license on the SPDX list", () => {
  const [{ value: classifiers }] = askPython("licenses_peer.classifiers", [[]]);
  const candidatesOf = (one) => suggestLicenseExpression({ classifiers: [one] }).candidates;
  expect(classifiers.filter((one) => candidatesOf(one).length === 0)).toEqual([
    "License :: DFSG approved",
    "License :: GUST Font License 1.0",
    "License :: GUST Font License 2006-09-30",
    "License :: OSI Approved",
    "License :: Repoze Public License",
    "License :: OSI Approved :: Jabber Open Source License",
    "License :: OSI Approved :: MITRE Collaborative Virtual Workspace License (CVW)",
  ]);
  const candidates = classifiers.flatMap(candidatesOf);
  expect(compare(candidates).map(({ theirs }) => theirs)).toEqual(candidates);
});
