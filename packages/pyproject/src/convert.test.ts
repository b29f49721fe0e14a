import { formatCoreMetadata } from "@pymeta/core-metadata-parse";
import { validateForPypi } from "@pymeta/core-metadata-validate/pypi";
import { PROJECT_KEYS } from "@pymeta/dynamic-merge/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  compareProjectToMetadata,
  parsePyproject,
  projectToCoreMetadata,
  pyprojectToCoreMetadata,
} from "./index.js";
import { placeInPyproject } from "./internal.js";
import { HEAD, marked } from "./toml.fixtures.js";

const BASE = { name: "reedbed", version: "1.0" };
const convert = (keys, files = {}, options = {}) =>
  projectToCoreMetadata(
    { ...BASE, ...keys },
    { files: new Map(Object.entries(files)), ...options },
  );
const codes = ({ diagnostics }) => diagnostics.map(({ code }) => code);

test("every key gives its field", () => {
  const keys = {
    name: "Reed_Bed",
    version: "1.0-RC1",
    description: " Reeds\n  and sedge ",
    readme: "./docs/README.MD",
    "requires-python": ">=3.9",
    license: "mit or isc",
    "license-files": ["LICEN[CS]E*"],
    authors: [{ name: "Ann" }, { name: "Reed, Ltd." }, { name: "B. C", email: "b@example.com" }],
    maintainers: [{ name: "", email: "d@example.com" }],
    keywords: ["wet land", "a, b"],
    classifiers: ["Typing :: Typed"],
    urls: { Docs: "https://example.com" },
    scripts: { reed: "reedbed:main" },
    dependencies: ["sedge (>=2)"],
    "optional-dependencies": { Voice_Helpers: ["ink"], bare: [] },
    "import-names": ["marsh.reed"],
    "import-namespaces": ["marsh"],
  };
  const result = convert(keys, { "docs/README.MD": Buffer.from("é\r\n"), LICENSE: "x" });
  expect(result.ok).toBe(true);
  expect(result.value).toStrictEqual({
    metadataVersion: "2.5",
    name: "Reed_Bed",
    version: "1.0rc1",
    summary: "Reeds and sedge",
    description: "é\n",
    descriptionContentType: "text/markdown",
    requiresPython: ">=3.9",
    licenseExpression: "MIT OR ISC",
    licenseFiles: ["LICENSE"],
    author: 'Ann, "Reed, Ltd."',
    authorEmail: '"B. C" <b@example.com>',
    maintainerEmail: "d@example.com",
    keywords: ["wet land", "a", "b"],
    classifiers: ["Typing :: Typed"],
    projectUrls: [{ label: "Docs", url: "https://example.com" }],
    requiresDist: ["sedge>=2", 'ink; extra == "voice-helpers"'],
    providesExtra: ["voice-helpers", "bare"],
    importNames: ["marsh.reed"],
    importNamespaces: ["marsh"],
  });
  expect(formatCoreMetadata(result.value).diagnostics).toEqual([]);
});

test.each([
  ["a; os_name=='b' or os_name=='c'", 'a; (os_name == "b" or os_name == "c") and extra == "x"'],
  ["a; os_name=='b' and os_name!='c'", 'a; os_name == "b" and os_name != "c" and extra == "x"'],
  ["a @ https://b.example/c;d", 'a @ https://b.example/c;d ; extra == "x"'],
  [" a (>=1) ", 'a>=1; extra == "x"'],
])("%j in an extra", (written, expected) => {
  expect(convert({ "optional-dependencies": { x: [written] } }).value.requiresDist).toEqual([
    expected,
  ]);
});

test("an invalid extra never gets into a marker", () => {
  const { value } = convert({ "optional-dependencies": { 'a" or "1': ["b"], c: ["d"] } });
  expect(value).toMatchObject({ providesExtra: ["c"], requiresDist: ['d; extra == "c"'] });
});

test.each([
  [{}, {}, "2.2"],
  [{ "license-files": [] }, {}, "2.2"],
  [{ license: "MIT" }, {}, "2.4"],
  [{ "import-names": [] }, {}, "2.5"],
  [{ dynamic: ["dependencies"] }, { dynamic: ["Requires-Dist"] }, "2.2"],
  [{ dynamic: ["license"] }, { dynamic: ["License-Expression"] }, "2.4"],
  [{ dependencies: ["a"], dynamic: ["dependencies"] }, {}, "2.2"],
  [{ dependencies: ["a"], dynamic: ["dependencies"] }, { dynamic: ["requires-dist"] }, "2.6"],
  [{}, { metadataVersion: "2.1" }, "2.1"],
])("%j with %j is metadata %s", (keys, options, metadataVersion) => {
  expect(convert(keys, {}, options)).toMatchObject({ diagnostics: [], value: { metadataVersion } });
});

test("only the caller names Dynamic headers", () => {
  expect(convert({ dynamic: ["readme"] }).value).toEqual({ ...BASE, metadataVersion: "2.2" });
  expect(convert({}, {}, { dynamic: ["summary", "SUMMARY"] }).value.dynamic).toEqual(["Summary"]);
});

test.each([
  [{ dynamic: ["version"] }, "metadata/dynamic-required-field"],
  [{ dynamic: ["readme"] }, "metadata/dynamic-unknown-field"],
  [{ metadataVersion: "2.3" }, "metadata/field-too-new"],
  [{ metadataVersion: "two" }, "metadata/invalid-metadata-version"],
])("the option %j is refused", (options, code) => {
  const result = convert({ license: "MIT" }, {}, options);
  expect([result.ok, ...codes(result)]).toEqual([false, code]);
});

test("no modules is not the same as unknown modules", () => {
  expect(convert({ "import-names": [""] }).value.importNames).toEqual([]);
  expect(convert({ "import-names": [], dynamic: ["import-names"] }).value).not.toHaveProperty(
    "importNames",
  );
});

test("the file of the legacy table fills License, and License-File where the version has it", () => {
  const keys = { license: { file: "./TERMS" } };
  expect(convert(keys, { TERMS: "a\nb\n" }).value).toMatchObject({
    license: "a\nb",
    licenseFiles: ["TERMS"],
  });
  expect(convert(keys, { TERMS: "a" }, { metadataVersion: "2.2" }).value).toEqual({
    ...BASE,
    metadataVersion: "2.2",
    license: "a",
  });
});

test("a dynamic version is an error beside all the rest", () => {
  expect(
    convert({ version: undefined, description: "a", dynamic: ["readme", "version"] }),
  ).toMatchObject({
    ok: false,
    value: { name: "reedbed", summary: "a" },
    diagnostics: [{ code: "pyproject/unresolved-version", path: ["project", "dynamic", 1] }],
  });
});

test.each([
  [{ readme: "a.md" }, {}, {}, "pyproject/missing-file"],
  [{ readme: "a.md" }, { "a.md": Buffer.from("a\né", "latin1") }, {}, "pyproject/not-utf8"],
  [{ readme: "a.md" }, { "a.md": "abc" }, { maxBytes: 2 }, "pyproject/limit-exceeded"],
  [{ readme: "../a.md" }, { "../a.md": "a" }, {}, "pyproject/file-above-project"],
  [{ readme: "/a.md" }, { "/a.md": "a" }, {}, "pyproject/invalid-path"],
  [{ "license-files": ["A"] }, {}, {}, "glob/no-match"],
  [{ "license-files": ["/A"] }, {}, {}, "glob/absolute"],
])("the file of %j is reported once", (keys, files, options, code) => {
  expect(codes(convert(keys, files, options))).toEqual([code]);
});

test("one step gives what two give", () => {
  const text = `${HEAD}license = "mit"\noptional-dependencies.A = ["b"]`;
  expect(pyprojectToCoreMetadata(text)).toEqual(
    projectToCoreMetadata(parsePyproject(text).value.project),
  );
  expect(codes(pyprojectToCoreMetadata("[tool.a]"))).toEqual(["pyproject/no-project-table"]);
  expect(codes(pyprojectToCoreMetadata("["))).toEqual(["toml/syntax"]);
});

test("PyPI's findings about the metadata are placed in the TOML", () => {
  const text = `[project]\nname = "a"\nversion = "1+b"\nclassifiers = [1, "Nope"]\nurls.c = "irc://d"
authors = [{ email = "e@f.test" }]\ndependencies = ["g"]\noptional-dependencies.h = ["i@https://j.example"]`;
  const pyproject = parsePyproject(text).value;
  const metadata = projectToCoreMetadata(pyproject.project).value;
  expect(
    marked(text, placeInPyproject(pyproject, metadata, validateForPypi(metadata).diagnostics)),
  ).toEqual([
    ["pypi/local-version", "+b"],
    ["pypi/invalid-email", "authors"],
    ["pypi/invalid-url", "irc://d"],
    ["pypi/direct-url", "i@https://j.example"],
    ["pypi/unknown-classifier", "Nope"],
  ]);
});

test("no table makes it throw, and what it accepts can be written", () => {
  const key = fc.constantFrom("file", "text", "content-type", "name", "email", "a", "__proto__");
  const text = fc.oneof(
    fc.string(),
    fc.constantFrom("a", "a.md", "a@b.c", "a\nb: c", "MIT", "version"),
  );
  const value = fc.oneof(
    text,
    fc.array(text),
    fc.anything({
      key,
      values: [text, fc.constant(null), fc.integer()],
      withDate: true,
      withSparseArray: true,
      maxDepth: 2,
    }),
  );
  const keys = fc.dictionary(fc.constantFrom("dynamic", ...Object.keys(PROJECT_KEYS)), value, {
    maxKeys: 3,
  });
  fc.assert(
    fc.property(
      fc.oneof(
        keys.map((some) => ({ ...BASE, ...some })),
        value,
      ),
      (table) => {
        const result = projectToCoreMetadata(table);
        expect(compareProjectToMetadata(table, result.value ?? {}).ok).toBe(
          result.value !== undefined,
        );
        if (result.ok) expect(formatCoreMetadata(result.value).diagnostics).toEqual([]);
      },
    ),
  );
});
