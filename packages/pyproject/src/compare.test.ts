import { parseCoreMetadata } from "@pymeta/core-metadata-parse";
import { expect, test } from "vitest";
import { compareProjectToMetadata, parsePyproject } from "./index.js";
import { HEAD, marked } from "./toml.fixtures.js";

function compare(body, headers, files, version = "2.4") {
  const text = HEAD + body;
  const metadata = parseCoreMetadata(
    `Metadata-Version: ${version}\nName: ReedBed\nVersion: 1.0.0\n${headers}`,
  ).value;
  const options = files && { files: new Map(Object.entries(files)) };
  const { diagnostics } = compareProjectToMetadata(
    parsePyproject(text).value.project,
    metadata,
    options,
  );
  return marked(text, diagnostics).map(
    ([code, part]) => `${code.replace("pyproject/", "")} ${part}`,
  );
}

const requires = (...texts) => texts.map((text) => `Requires-Dist: ${text}\n`).join("");
const X = "Provides-Extra: x\n";
const SELF = 'optional-dependencies = { x = ["a", "b"], y = ["reedbed[x]"], z = ["reedbed[y]"] }';
const SELF_BUILT = `${X}Provides-Extra: y\nProvides-Extra: z\n${requires(...["x", "y"].flatMap((extra) => [`a; extra=='${extra}'`, `b; extra=='${extra}'`]), "a; extra=='z'")}`;
const TWO = 'authors = [{ name = "A", email = "a@b.c" }, { name = "D", email = "d@b.c" }]';

test.each([
  ["order and spelling", 'dependencies = ["B_c>=1,<2", "a"]', requires("a", "b-c (<2,>=1.0)")],
  [
    "a compatible release spelt out",
    'dependencies = ["a~=1.4.2"]\nrequires-python = "~=3.9"',
    `Requires-Python: >=3.9,<4.0\n${requires("a (>=1.4.2,<1.5.0)")}`,
  ],
  [
    "a marker multiplied out",
    `optional-dependencies.x = ["a; os_name=='b' or os_name=='c'"]`,
    X + requires("a; (os_name=='c' and extra=='x') or (os_name=='b' and extra=='x')"),
  ],
  [
    "uv's markers",
    `dependencies = ["a; python_version<='3.11' and platform_system=='Windows'"]`,
    requires("a; python_full_version<'3.12' and sys_platform=='win32'"),
  ],
  [
    "a requirement that no supported Python needs",
    `requires-python = ">=3.11"\ndependencies = ["a; python_version<'3.11'"]`,
    "Requires-Python: >=3.11",
  ],
  ["self-references expanded", SELF, SELF_BUILT + requires("b; extra=='z'")],
  [
    "additions to a dynamic key",
    'dependencies = ["a"]\ndynamic = ["dependencies"]',
    requires("a", "b"),
  ],
  [
    "what a backend finds by itself",
    "",
    "License-File: LICENSE\nImport-Name: reedbed\nClassifier: A",
  ],
  [
    "a name apart from its address",
    'authors = [{ name = "A", email = "a@b.c" }]',
    "Author: A\nAuthor-email: a@b.c",
  ],
  ["a name with a comma, unquoted", 'authors = [{ name = "A, Ltd." }]', "Author: A, Ltd."],
  ["keywords joined by spaces", 'keywords = ["a b", "c"]', "Keywords: a b c"],
  [
    "other labels, and Home-page",
    'urls = { homepage = "https://a.b", bug_tracker = "https://c.d" }',
    "Home-page: https://a.b\nProject-URL: Bug Tracker, https://c.d",
  ],
  ["the legacy license left out", 'license = { text = "Terms" }', ""],
  [
    "files that were not given",
    'readme = "a.md"\nlicense-files = ["A"]',
    "Description-Content-Type: text/markdown; charset=UTF-8\n\nText",
  ],
])("%s is no alarm", (_, body, headers) => {
  expect(compare(body, headers)).toEqual([]);
});

test("before metadata 2.4, License holds the expression, and no license file is promised", () => {
  const body = 'license = "MIT"\nlicense-files = ["A"]';
  expect(compare(body, "License: MIT", { A: "a" }, "2.3")).toEqual([]);
  expect(compare(body, "License: MIT", { A: "a" })).toEqual([
    "not-in-metadata MIT",
    "not-in-metadata license-files",
  ]);
});

test.each([
  [
    'dependencies = ["a", "b>=1"]',
    requires("a", "b>=2"),
    ["not-in-metadata b>=1", "added-in-metadata dependencies"],
  ],
  ['dependencies = ["a"]\ndynamic = ["dependencies"]', requires("b"), ["not-in-metadata a"]],
  ['dependencies = ["a"]', requires("a; python_version<'3.12'"), ["not-in-metadata a"]],
  [
    `dependencies = ["a; platform_machine!='b'"]`,
    requires("a; platform_machine=='c'"),
    ["not-in-metadata a; platform_machine!='b'"],
  ],
  [
    `optional-dependencies.x = ["a; os_name=='b' or os_name=='c'"]`,
    X + requires("a; os_name=='b' or os_name=='c' and extra=='x'"),
    ["added-in-metadata [project]"],
  ],
  ['optional-dependencies.x = ["a"]', "", ["not-in-metadata a", "not-in-metadata x"]],
  [SELF, SELF_BUILT, ["not-in-metadata reedbed[y]"]],
  ['description = "a"', "Summary: b", ["differs-in-metadata a"]],
  ['license = "MIT"', "License-Expression: ISC", ["differs-in-metadata MIT"]],
  ['license = { text = "a" }', "License: b", ["differs-in-metadata license"]],
  ['classifiers = ["A", "B"]', "Classifier: A", ["not-in-metadata B"]],
  ['keywords = ["a", "b"]', "Keywords: a", ["not-in-metadata keywords"]],
  ['urls.a = "https://b.c"', "Project-URL: a, https://d.e", ["not-in-metadata https://b.c"]],
  ["import-names = []", "", ["not-in-metadata import-names"]],
  [TWO, "Author-email: A <a@b.c>", ["not-in-metadata authors"]],
  [TWO, "Author: A\nAuthor-email: a@b.c", ["first-person-only authors"]],
  ["", "Requires-Python: >=3", ["added-in-metadata [project]"]],
])("%j against %j", (body, headers, expected) => {
  expect(compare(body, headers)).toEqual(expected);
});

test("with its file, the readme is compared", () => {
  const headers = "Description-Content-Type: text/markdown\n\nText\n";
  expect(compare('readme = "a.md"', headers, { "a.md": "\ufeffText\r\n\r\n" })).toEqual([]);
  expect(compare('readme = "a.md"', headers, { "a.md": "Other" })).toEqual([
    "differs-in-metadata a.md",
  ]);
});

test("a changed version, whole", () => {
  expect(
    compareProjectToMetadata({ name: "a", version: "1" }, { name: "a", version: "2" }),
  ).toEqual({
    ok: false,
    value: false,
    diagnostics: [
      {
        code: "pyproject/differs-in-metadata",
        severity: "error",
        message: 'Version is "2" in the metadata, but the project declares "1"',
        path: ["project", "version"],
        span: { start: 0, end: 1 },
      },
    ],
  });
});

test("thousands of markers on one name end in an answer", () => {
  const many = (field) => Array.from({ length: 5000 }, (_, n) => `a; ${field} == '${n}'`);
  const project = { name: "p", version: "1", dependencies: [...many("os_name"), "lost"] };
  const { diagnostics } = compareProjectToMetadata(project, {
    name: "p",
    version: "1",
    requiresDist: many("platform_machine"),
  });
  expect(diagnostics.map(({ message }) => message)).toContain(
    'the metadata lacks Requires-Dist "lost"',
  );
});

test("an address without a name may have the name Unknown", () => {
  const project = { name: "fern", version: "1", authors: [{ email: "a@example.com" }] };
  const built = { name: "fern", version: "1", authorEmail: "Unknown <a@example.com>" };
  expect(compareProjectToMetadata(project, built).diagnostics).toEqual([]);
});
