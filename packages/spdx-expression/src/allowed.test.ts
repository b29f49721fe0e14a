import fc from "fast-check";
import { expect, test } from "vitest";
import { expressionsOver, parse } from "./expression.fixtures.js";
import { isAllowed } from "./index.js";
import { currentIds, LICENSES } from "./list.js";

test.each([
  ["MIT", [], false],
  ["mit", ["Mit"], true],
  ["MIT AND ISC", ["MIT"], false],
  ["MIT AND ISC", ["ISC OR MIT"], true],
  ["MIT", ["ISC AND MIT"], true],
  ["MIT-0", ["MIT"], false],
  ["GPL-2.0-or-later", ["GPL-2.0-only"], true],
  ["GPL-2.0-or-later", ["GPL-3.0-only", "GPL-1.0-only"], true],
  ["GPL-2.0-or-later", ["GPL-3.0-or-later"], true],
  ["GPL-3.0-or-later", ["GPL-2.0-or-later"], false],
  ["GPL-2.0-only", ["GPL-3.0-only"], false],
  ["GPL-2.0-only", ["GPL-2.0-or-later"], false],
  ["GPL-3.0-only", ["GPL-2.0-or-later"], false],
  ["LGPL-2.1-or-later", ["GPL-3.0-only"], false],
  ["MPL-1.1+", ["MPL-2.0"], true],
  ["MPL-2.0+", ["MPL-1.1"], false],
  ["MIT+", ["MIT"], true],
  ["LPPL-1.3a+", ["LPPL-1.3c"], true],
  ["OLDAP-2.2.1+", ["OLDAP-2.2"], false],
  ["BSD-2-Clause+", ["BSD-3-Clause"], false],
  ["CC-BY-3.0+", ["CC-BY-NC-4.0", "CC-BY-3.0-AT"], false],
  ["GFDL-1.2-invariants-or-later", ["GFDL-1.3-invariants-only"], true],
  ["GPL-2.0", ["GPL-2.0-only"], true],
  ["GPL-2.0", ["GPL-3.0"], false],
  ["GPL-2.0+", ["GPL-3.0"], true],
  ["SMLNJ", ["StandardML-NJ"], true],
  ["GPL-2.0-with-classpath-exception", ["GPL-2.0-only WITH Classpath-exception-2.0"], true],
  ["eCos-2.0 WITH LLVM-exception", ["GPL-2.0-only WITH eCos-exception-2.0"], false],
  ["MIT WITH Nokia-Qt-exception-1.1", ["MIT WITH Qt-LGPL-exception-1.1"], true],
  ["Apache-2.0 WITH LLVM-exception", ["Apache-2.0"], false],
  ["Apache-2.0", ["Apache-2.0 WITH LLVM-exception"], false],
  ["GPL-2.0-or-later WITH Font-exception-2.0", ["GPL-3.0-only WITH Font-exception-2.0"], true],
  ["LicenseRef-Fern", ["licenseref-FERN"], true],
  ["LicenseRef-Fern-1.0-or-later", ["LicenseRef-Fern-2.0"], false],
])("%s from %j: %s", (text, allowed, answer) => {
  expect(isAllowed(parse(text), allowed.map(parse))).toBe(answer);
});

test("each current license is allowed by itself, and by no other unless it says or later", () => {
  const all = currentIds(LICENSES).map(parse);
  const wrong = all.filter((one, index) => {
    const others = isAllowed(one, all.toSpliced(index, 1));
    return !isAllowed(one, [one]) || others !== one.canonical.endsWith("-or-later");
  });
  expect(wrong).toEqual([]);
});

test("a product of 1,000 choices is not expanded", () => {
  const product = parse(Array(1000).fill("(MIT OR ISC)").concat("Zlib").join(" AND "));
  expect(isAllowed(product, [parse("ISC")])).toBe(false);
  expect(isAllowed(product, [parse("ISC"), parse("Zlib")])).toBe(true);
});

test("the answer is that of JavaScript's own && and ||", () => {
  const ids = ["MIT", "ISC", "Zlib", "Ruby"];
  fc.assert(
    fc.property(expressionsOver(fc.constantFrom(...ids)), fc.subarray(ids), (text, allowed) => {
      const operators = { AND: "&&", OR: "||" };
      const code = text.replace(/\w+/g, (word) => operators[word] ?? allowed.includes(word));
      expect(isAllowed(parse(text), allowed.map(parse))).toBe(new Function(`return ${code}`)());
    }),
  );
});

test.each([
  ["mit OR GPL-3.0-only", ["MIT"], true],
  ["MIT AND ISC", ["MIT"], false],
  ["MIT License", ["MIT", "MIT License"], false],
])("the text %j against %j", (text, allowed, answer) => {
  expect(isAllowed(text, allowed)).toBe(answer);
});
