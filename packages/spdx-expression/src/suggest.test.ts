import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "./expression.fixtures.js";
import { suggestLicenseExpression } from "./index.js";
import { currentIds, LICENSES } from "./list.js";

const OSI = "License :: OSI Approved";
const MIT = `${OSI} :: MIT License`;
const BSD = `${OSI} :: BSD License`;
const GPL2_LATER = `${OSI} :: GNU General Public License v2 or later (GPLv2+)`;
const BSDS = ["BSD-3-Clause", "BSD-2-Clause", "BSD-4-Clause", "0BSD"];
const TERMS = "Water the ferns before you go. ".repeat(10);
const GRANT =
  "Copyright Ann\n\nPermission is hereby granted, free of\ncharge, to any person obtaining";

const codes = ({ diagnostics }) => diagnostics.map(({ code }) => code.slice(5));

test.each([
  ["mit or apache-2.0", [], "MIT OR Apache-2.0", ["license"]],
  ["Apache Software License 2.0", [], "Apache-2.0", ["license"]],
  ["https://www.apache.org/licenses/LICENSE-2.0.txt", [], "Apache-2.0", ["license"]],
  ["New BSD License (LICENSE.txt)", [BSD], "BSD-3-Clause", ["license"]],
  ["GNU Lesser General Public License v2.1 or later", [], "LGPL-2.1-or-later", ["license"]],
  ["Mozilla Public License (MPL 2.0)", [], "MPL-2.0", ["license"]],
  [
    "(GPL-2.0+ WITH Font-exception-2.0 OR MIT) AND Nunit",
    [],
    "(GPL-2.0-or-later WITH Font-exception-2.0 OR MIT) AND zlib-acknowledgement",
    ["license"],
  ],
  ["MIT OR BSD-2-Clause", [MIT, BSD], "MIT OR BSD-2-Clause", ["license"]],
  ["ISC", ["License :: DFSG approved"], "ISC", ["license"]],
  [MIT, [], "MIT", ["license"]],
  [undefined, ["Typing :: Typed", MIT, MIT], "MIT", ["classifiers"]],
  ["UNKNOWN", [MIT], "MIT", ["classifiers"]],
  ["see LICENSE.txt", [MIT], "MIT", ["classifiers"]],
  ["GPL", [GPL2_LATER], "GPL-2.0-or-later", ["license", "classifiers"]],
  [`${GRANT} ${TERMS}`, [MIT], "MIT", ["license", "classifiers"]],
])("%j with %j is certain", (license, classifiers, expression, sources) => {
  expect(suggestLicenseExpression({ license, classifiers })).toStrictEqual({
    expression,
    candidates: [expression],
    sources,
    diagnostics: [],
  });
});

test.each([
  [undefined, [], [], []],
  ["BSD", [BSD], BSDS, ["ambiguous-license"]],
  ["BSD License 2.0", [], ["BSD-2-Clause", "BSD-3-Clause"], ["ambiguous-license"]],
  ["GPL-2.0", [], ["GPL-2.0-only", "GPL-2.0-or-later"], ["ambiguous-license"]],
  ["LGPLv2+", [], ["LGPL-2.1-or-later", "LGPL-2.0-or-later"], ["ambiguous-license"]],
  ["Intel License", [], ["Intel"], ["ambiguous-license"]],
  ["GPL >= 2", [], [], ["unrecognized-license"]],
  ["MIT/Apache 2.0", [MIT], ["MIT", "Apache-2.0"], ["ambiguous-license"]],
  ["MIT (non-commercial)", [MIT], ["MIT"], ["ambiguous-license"]],
  ["MIT with a Commons Clause", [MIT], ["MIT"], ["unrecognized-license"]],
  [`MIT License\n\n${TERMS}`, [], ["MIT"], ["ambiguous-license"]],
  [`MIT License\n\n${TERMS.repeat(9)}`, [MIT], ["MIT"], ["ambiguous-license"]],
  [
    `Apache License\n  Version 2.0, January 2004\n${TERMS}`,
    [],
    ["Apache-2.0"],
    ["ambiguous-license"],
  ],
  ["ISC", [MIT], ["ISC", "MIT"], ["conflicting-licenses"]],
  [
    "MIT",
    [MIT, GPL2_LATER],
    ["MIT", "GPL-2.0-or-later"],
    ["conflicting-licenses", "several-classifiers"],
  ],
  [undefined, [MIT, GPL2_LATER], ["MIT", "GPL-2.0-or-later"], ["several-classifiers"]],
  [undefined, ["License :: Freeware"], ["LicenseRef-Proprietary"], ["generic-license"]],
  [undefined, [OSI], [], ["unrecognized-license"]],
  [undefined, ["License :: constructor"], [], ["unrecognized-license"]],
])("%j with %j is not", (license, classifiers, candidates, warnings) => {
  const suggestion = suggestLicenseExpression({ license, classifiers });
  expect(suggestion).not.toHaveProperty("expression");
  expect([suggestion.candidates, codes(suggestion)]).toEqual([candidates, warnings]);
});

test("a doubt is placed at its classifier", () => {
  expect(suggestLicenseExpression({ classifiers: ["Typing :: Typed", BSD] })).toStrictEqual({
    candidates: BSDS,
    sources: ["classifiers"],
    diagnostics: [
      {
        code: "spdx/ambiguous-license",
        severity: "warning",
        message: `"${BSD}" does not say exactly which license applies`,
        hint: `write "BSD-3-Clause", "BSD-2-Clause", "BSD-4-Clause" or "0BSD", whichever the license's text says`,
        path: ["classifiers", 1],
      },
    ],
  });
});

test("a parent classifier gives way to its child, with a warning", () => {
  const suggestion = suggestLicenseExpression({ classifiers: [OSI, MIT] });
  expect([suggestion.expression, codes(suggestion)]).toEqual(["MIT", ["parent-classifier"]]);
});

test("an identifier written with spaces never becomes another license", () => {
  const wrong = currentIds(LICENSES).filter((id) => {
    const license = `${id.replaceAll("-", " ")} License`;
    return (suggestLicenseExpression({ license }).expression ?? id) !== id;
  });
  expect(wrong).toEqual([]);
});

test("candidates are canonical, and a doubt always has its reason", () => {
  const words = fc.constantFrom(
    ...["MIT", "BSD", "GPL", "GPL-2.0", "v3", "2.0", "Apache", "License", "or", "later", "and"],
    ...["(", ")", "+", "/", "\n", "Public Domain", "Proprietary", "LicenseRef-a"],
  );
  const classifiers = fc.subarray([OSI, MIT, BSD, GPL2_LATER, "License :: Public Domain"]);
  fc.assert(
    fc.property(fc.array(words, { maxLength: 4 }), classifiers, (parts, classifiers) => {
      const found = suggestLicenseExpression({ license: parts.join(" "), classifiers });
      expect(found.candidates.map((text) => parse(text).canonical)).toEqual(found.candidates);
      if (found.expression) expect(found.candidates).toEqual([found.expression]);
      else if (found.candidates.length > 0) expect(found.diagnostics).not.toEqual([]);
    }),
  );
});
