import { formatCoreMetadata, locate, parseCoreMetadata } from "@pymeta/core-metadata-parse";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anyMetadata } from "../../core-metadata-parse/src/metadata.fixtures.js";
import { validateCoreMetadata } from "./index.js";
import { file, underlined } from "./problems.fixtures.js";
import { RULES } from "./rules.js";

// The file, then for its one problem: the code, the consumer's and the publisher's severity,
// the text that is underlined, and the hint.
const FAULTS = [
  [file("", { version: "" }), "missing-field", "EE", "Version: ", undefined],
  [file("", { metadataVersion: "2" }), "invalid-metadata-version", "EE", "2", /one of 1.0, /],
  [file("", { metadataVersion: "2.0" }), "undefined-metadata-version", "WE", "2.0", 'write "2.1"'],
  [
    file("New: x\nDynamic: New", { metadataVersion: "2.7" }),
    "newer-minor-version",
    "WW",
    "2.7",
    /upgrade/,
  ],
  [
    file("Requires-Dist: ?", { metadataVersion: "3.0" }),
    "newer-major-version",
    "EE",
    "3.0",
    /upgrade/,
  ],
  [file("Import-Name:"), "field-too-new", "WE", "Import-Name:", /Metadata-Version: 2.5/],
  [file("Requires_Dist: a"), "unknown-field", "WE", "Requires_Dist", 'write "Requires-Dist"'],
  [file("License: x"), "deprecated-field", "WW", "License: x", "use License-Expression"],
  [file("Platform: a\nPlatform: UNKNOWN"), "placeholder", "-W", "UNKNOWN", /leave/],
  [file("Summary: a\u2028b"), "line-break", "WE", "a\u2028b", /join/],
  [file("Requires-Dist: a\n  >=1"), "line-break", "WE", "a\n  >=1", /join/],
  [file("", { name: "Fougère bleue" }), "invalid-name", "EE", "Fougère bleue", /"Fougere-bleue"/],
  [file("", { name: "a b", metadataVersion: "1.0" }), "legacy-name", "WE", "a b", /"a-b"/],
  [file("", { version: "1.0-1" }), "unnormalized-version", "-W", "1.0-1", 'write "1.0.post1"'],
  [
    file("Dynamic: classifiers"),
    "dynamic-unknown-field",
    "WE",
    "classifiers",
    'write "Classifier"',
  ],
  [file("Dynamic: VERSION"), "dynamic-required-field", "WE", "VERSION", /remove/],
  [
    file("Description-Content-Type: text/md; a=b"),
    "unknown-content-type",
    "WE",
    "text/md",
    'write "text/markdown"',
  ],
  [
    file('Description-Content-Type: text/plain; a=";"; A=b'),
    "invalid-content-type-parameter",
    "WE",
    "A=b",
    /once/,
  ],
  [
    file("Description-Content-Type: text/plain; charset=ascii"),
    "invalid-charset",
    "WE",
    "charset=ascii",
    /leave/,
  ],
  [
    file("Description-Content-Type: text/markdown; variant=gfm"),
    "unknown-variant",
    "WW",
    "variant=gfm",
    /"GFM"/,
  ],
  [file("Author-email: =?utf-8?q?A?= <a@b.c>"), "encoded-word", "-W", "=?utf-8?q?A?=", /UTF-8/],
  [
    file("Author-email: a@b.c\nMaintainer-email: a@b.c"),
    "maintainer-is-author",
    "-W",
    "a@b.c",
    /else/,
  ],
  [
    file("License: x\nLicense-Expression: MIT"),
    "license-beside-expression",
    "WE",
    "License: x",
    /remove/,
  ],
  [file("License-Expression: mit"), "unnormalized-license", "-W", "mit", 'write "MIT"'],
  [
    file("License-Expression: MIT\nClassifier: License :: X"),
    "classifier-beside-expression",
    "WW",
    "License :: X",
    /remove/,
  ],
  [
    file("Classifier: License :: X"),
    "deprecated-license-classifier",
    "-W",
    "License :: X",
    /expression/,
  ],
  [file("License-File: a/../b"), "invalid-license-file", "WE", "..", /copy/],
  [file("License-File: ./a"), "unresolved-license-file", "WW", "./a", /licenses\/MIT/],
  [
    file("Requires-Dist: a (>=1) ; os_name == '(x)'"),
    "parenthesised-specifier",
    "-W",
    "(>=1)",
    'write ">=1"',
  ],
  [file("Requires-Python: >=3 ; x"), "marker-in-requires-python", "EE", "; x", 'write ">=3"'],
  [file("Requires-External: make; os_nam == 'nt'"), "invalid-marker", "WE", "os_nam", /os_name/],
  [
    file("Provides-Dist: a (1)"),
    "provides-dist-without-self",
    "-W",
    "Provides-Dist: a (1)",
    'add "fern==1.0"',
  ],
  [
    file("Provides: a-b", { metadataVersion: "1.1" }),
    "invalid-module",
    "WE",
    "a-b",
    /xml.dom \(1.3\)/,
  ],
  [file("Provides-Extra: a+b"), "invalid-extra", "WE", "a+b", /"a-b"/],
  [file("Provides-Extra: A_b"), "unnormalized-extra", "WW", "A_b", 'write "a-b"'],
  [file("Provides-Extra: a-b\nProvides-Extra: a.b"), "clashing-extras", "WE", "a.b", /"a-b"/],
  [
    file("Provides-Extra: tests\nRequires-Dist: a[x]; extra == 'test'"),
    "undeclared-extra",
    "WW",
    "test",
    'write "tests"',
  ],
  [
    file("Project-URL: https://a.b"),
    "incomplete-project-url",
    "WE",
    "Project-URL: https://a.b",
    /Source, /,
  ],
  [
    file(`Project-URL: ${"x".repeat(33)}, a:b`),
    "invalid-url-label",
    "WE",
    "x".repeat(33),
    /shorten/,
  ],
  [file("Project-URL: A, a:b\nProject-URL: A, a:c"), "duplicate-url-label", "WW", "A", /own label/],
  [file("Project-URL: A, a.b:80/c"), "invalid-url", "WW", "a.b:80/c", /https:\/\/a.b:80/],
  [
    file("Project-URL: A: https://a.b"),
    "incomplete-project-url",
    "WE",
    "A: https://a.b",
    'write "A, https://a.b"',
  ],
  [file("Project-URL: A, B, https://a.b"), "invalid-url-label", "WE", "B, https://a.b", /comma/],
  [file("Keywords: UNKNOWN"), "placeholder", "-W", "UNKNOWN", /leave/],
  [file("", { metadataVersion: "0.9" }), "invalid-metadata-version", "EE", "0.9", /one of/],
  [file("Project-URL: A, a.b/c"), "invalid-url", "WW", "a.b/c", 'write "https://a.b/c"'],
];

test.each(FAULTS)("%j has the fault %s", (text, code, severities, marked, hint) => {
  ["consumer", "publisher"].forEach((role, index) => {
    const severity = { E: "error", W: "warning" }[severities[index]];
    const result = validateCoreMetadata(parseCoreMetadata(text).value, { role });
    expect(underlined(text, result)).toEqual(
      severity
        ? [
            [
              `metadata/${code}`,
              severity,
              marked,
              hint instanceof RegExp ? expect.stringMatching(hint) : hint,
            ],
          ]
        : [],
    );
    expect(result.ok).toBe(severity !== "error");
  });
});

test("every code has a fault above", () => {
  expect(new Set(FAULTS.map(([, code]) => `metadata/${code}`))).toEqual(
    new Set(Object.keys(RULES)),
  );
});

test.each([
  ["Requires-Python: >=3.8, <4.*", "specifier/invalid-wildcard", "<4.*"],
  ["License-Expression: UNKNOWN", "spdx/unknown-license", "UNKNOWN"],
  ["Platform: UNKNOWN\nPlatform: a\n b", "metadata/line-break", "a\n b"],
  ["Provides-Dist: fern (1.x)", "version/invalid", "1.x"],
  ["Obsoletes-Dist: a; nonsense == '1'", "marker/unknown-field", "nonsense"],
  ["Requires-External: a; os.name == 'nt'", "marker/legacy-field", "os.name"],
  ["License-Expression: MIT OR\r\n  Apache2", "spdx/unknown-license", "Apache2"],
  ["Import-Name: a\nImport-Name: a.class ; private", "import-name/keyword", "class"],
  ["Maintainer-email: a@b.c,\n\tFern, d@e.f", "people/invalid-address", "Fern"],
])("the problem that another package finds in %j reaches its column", (lines, code, marked) => {
  const text = file(lines, { metadataVersion: "2.5" });
  const found = underlined(text, validateCoreMetadata(parseCoreMetadata(text).value));
  expect(found.map(([own, , place]) => [own, place])).toContainEqual([code, marked]);
});

test("the cleaned model", () => {
  const identity = { metadataVersion: "2.4", name: "UNKNOWN", version: "1.0-1" };
  const { ok, value } = validateCoreMetadata({
    ...identity,
    author: "UNKNOWN",
    description: "UNKNOWN\n\n\n",
    platforms: ["UNKNOWN"],
    license: "GPL",
    licenseExpression: "mit  or (isc)",
    providesExtra: ["A_b", "a.b", "?", "c"],
    classifiers: ["Environment ::\n  Console", "A  B"],
    requiresDist: ["S_t[Fine_Grain, x]; extra == 'A.b'"],
    summary: null,
  });
  expect(ok).toBe(true);
  expect(value).toStrictEqual({
    ...identity,
    licenseExpression: "MIT OR (ISC)",
    providesExtra: ["a-b", "c"],
    classifiers: ["Environment :: Console", "A  B"],
    requiresDist: ["S_t[fine-grain, x]; extra == 'a-b'"],
  });
});

test("one call reports every missing field, and an empty list is no field", () => {
  expect(validateCoreMetadata({}).diagnostics.map((found) => found.path)).toEqual([
    ["metadataVersion"],
    ["name"],
    ["version"],
  ]);
  const empty = { metadataVersion: "1.0", name: "a", version: "1", licenseFiles: [] };
  expect(validateCoreMetadata(empty, { role: "publisher" }).diagnostics).toEqual([]);
});

test("maxDepth reaches markers and license expressions", () => {
  const text = file("License-Expression: ((MIT))\nRequires-Dist: a; ((os_name == 'a'))");
  const { diagnostics } = validateCoreMetadata(parseCoreMetadata(text).value, { maxDepth: 1 });
  expect(diagnostics.map((found) => found.code)).toEqual([
    "spdx/limit-exceeded",
    "marker/limit-exceeded",
  ]);
});

test("any metadata is left unchanged, and each of its problems has a line", () => {
  fc.assert(
    fc.property(anyMetadata, (generated) => {
      const metadata = { ...generated, metadataVersion: "2.4" };
      const before = structuredClone(metadata);
      const { diagnostics } = validateCoreMetadata(metadata, { role: "publisher" });
      expect(metadata).toEqual(before);
      const located = locate(formatCoreMetadata(metadata).value, diagnostics);
      expect(located.filter((found) => found.line === undefined)).toEqual([]);
    }),
  );
});

test("a publisher is never told less than a consumer", () => {
  fc.assert(
    fc.property(anyMetadata, (metadata) => {
      const codes = (role) =>
        validateCoreMetadata(metadata, { role }).diagnostics.map((one) => one.code);
      expect(codes("publisher")).toEqual(expect.arrayContaining(codes("consumer")));
    }),
  );
});

test.each([
  ["3.8", 'write ">=3.8", or "==3.8.*" for that series only'],
  [">=3,6", 'write ">=3.6"'],
])("the hint for the Python versions %j", (requiresPython, hint) => {
  const { diagnostics } = validateCoreMetadata({
    metadataVersion: "2.4",
    name: "a",
    version: "1",
    requiresPython,
  });
  expect(diagnostics).toMatchObject([{ hint }]);
});
