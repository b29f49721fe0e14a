// spdx-expression-parse is a second opinion on the grammar. The README says why it is not the parser.
import fc from "fast-check";
import theirParse from "spdx-expression-parse";
import { expect, test } from "vitest";
import { expressionsOver, parse } from "./expression.fixtures.js";
import { parseLicenseExpression } from "./index.js";

/** Our tree in their shape, in which a chain nests to the right. */
function binary({ kind, id, terms, ...rest }) {
  if (kind === "license") return { license: id, ...rest };
  return terms.map(binary).reduceRight((right, left) => ({ left, conjunction: kind, right }));
}

test("both build the same tree", () => {
  const licenses = ["MIT", "MPL-1.1+", "LicenseRef-a", "GPL-2.0+ WITH Font-exception-2.0"];
  fc.assert(
    fc.property(expressionsOver(fc.constantFrom(...licenses)), (text) => {
      expect(binary(parse(text).tree)).toEqual(theirParse(text));
    }),
  );
});

test.each([
  ["another letter case", "mit"],
  ["a tab", "MIT\tOR ISC"],
  ["a newer exception", "GPL-2.0-only WITH romic-exception"],
  ["a long chain", `${"MIT OR ".repeat(30_000)}MIT`],
])("only we accept %s", (_, text) => {
  expect(parseLicenseExpression(text).ok).toBe(true);
  expect(() => theirParse(text)).toThrow();
});

test.each(["MIT ORApache-2.0", "DocumentRef-a:LicenseRef-b"])("only we refuse %s", (text) => {
  expect(parseLicenseExpression(text).ok).toBe(false);
  expect(theirParse(text)).toBeDefined();
});

test("only we keep the author's parentheses", () => {
  expect(theirParse("(MIT)")).toEqual(theirParse("MIT"));
  expect(parse("(MIT)").canonical).toBe("(MIT)");
});
