import { describe, expect, test } from "vitest";
import { parsePyproject } from "./index.js";
import { HEAD, marked } from "./toml.fixtures.js";

/** Expects one diagnostic, with this code, on this text, and with this hint. */
function expectOnly(text, code, part, hint) {
  const { diagnostics } = parsePyproject(text);
  expect(marked(text, diagnostics)).toEqual([
    [code.includes("/") ? code : `pyproject/${code}`, part],
  ]);
  if (hint) expect(diagnostics[0].hint).toContain(hint);
}

test("each table is read, and the document keeps everything", () => {
  const { ok, value } = parsePyproject(`${HEAD}odd = 1\nkeywords = ["a", 2]
[build-system]\nrequires = ["b"]\nbuild-backend = "b.c:d"\nbackend-path = ["."]
[dependency-groups]\ntest = ["e"]\n[tool.f]\ng = [{ h = true }]`);
  expect(ok).toBe(false);
  expect(value).toEqual({
    project: { name: "reedbed", version: "1.0", keywords: ["a"] },
    buildSystem: { requires: ["b"], "build-backend": "b.c:d", "backend-path": ["."] },
    dependencyGroups: { test: ["e"] },
    tool: { f: { g: [{ h: true }] } },
    document: expect.objectContaining({
      project: { name: "reedbed", version: "1.0", odd: 1, keywords: ["a", 2] },
    }),
  });
});

test("a file with no [project] is fine", () => {
  expect(parsePyproject("")).toStrictEqual({
    ok: true,
    value: { document: expect.any(Object) },
    diagnostics: [],
  });
});

test("a misspelt key, whole", () => {
  expect(parsePyproject(`${HEAD}requires_python = ">=3.9"`).diagnostics).toEqual([
    {
      code: "pyproject/unknown-key",
      severity: "error",
      message: '"requires_python" is not a key of [project]',
      hint: 'write "requires-python"',
      path: ["project", "requires_python"],
    },
  ]);
});

test("stranded dependencies, whole", () => {
  expect(parsePyproject(`${HEAD}[project.urls]\ndependencies = ["a"]`).diagnostics).toEqual([
    {
      code: "pyproject/invalid-type",
      severity: "error",
      message: "project.urls.dependencies must be a string, not an array",
      hint: 'move "dependencies" directly under [project], above the header of any other table',
      path: ["project", "urls", "dependencies"],
    },
  ]);
});

describe("[project]", () => {
  test.each([
    [
      'homepage = "https://a.example"',
      "unknown-key",
      "homepage",
      'write homepage = "https://a.example" under [project.urls]',
    ],
    ['install_requires = ["a"]', "unknown-key", "install_requires", '"dependencies"'],
    ['author = "Ann"', "unknown-key", "author", "authors = ["],
    ['packages = ["a"]', "unknown-key", "packages", "build backend"],
    ["constructor = 1", "unknown-key", "constructor", "[tool]"],
    ["requires-python = 3.9", "invalid-type", "requires-python", "put it in quotes"],
    ["description = 2020-01-01", "invalid-type", "description"],
    ['keywords = "a"', "invalid-type", "a", 'write ["a"]'],
    ['[project.dependencies]\na = "^1"', "invalid-type", "dependencies", "as one string"],
    [
      'license-files = { paths = ["A"], globs = ["B*"] }',
      "invalid-type",
      "license-files",
      'write license-files = ["A", "B*"]',
    ],
    [
      'authors = ["Ann <a@example.com>"]',
      "invalid-type",
      "Ann <a@example.com>",
      'write { name = "Ann", email = "a@example.com" }',
    ],
    ['authors = "Ann"', "invalid-type", "Ann", 'write [{ name = "Ann" }]'],
    ['[project.authors]\nname = "Ann"', "invalid-type", "authors", "[[project.authors]]"],
    ['urls.a.b = "https://a.example"', "invalid-type", "a", "period in quotes"],
    ["authors = [{}]", "missing-key", "{}"],
    ['authors = [{ name = "A", mail = "b" }]', "unknown-key", "mail", '"email"'],
    [
      '[[project.authors]]\nname = "A"\ndependencies = []',
      "unknown-key",
      "dependencies",
      "directly under [project]",
    ],
    ['authors = [{ name = "A, B" }]', "comma-in-name", ","],
    ['authors = [{ name = "A\\nB" }]', "invalid-person-name", "\\n"],
    ['authors = [{ name = "A", email = "" }]', "empty-person-value", '""'],
    ['authors = [{ email = "<a@b.c>" }]', "invalid-email", "<a@b.c>", 'write "a@b.c"'],
    ['authors = [{ email = "A <a@b.c>" }]', "invalid-email", "A <a@b.c>", 'name = "A"'],
    ['maintainers = [{ email = "a@b.c, d@e.f" }]', "invalid-email", "a@b.c, d@e.f", "each address"],
    [
      'readme = "README"',
      "unknown-readme-suffix",
      "README",
      '{ file = "README", content-type = "text/plain" }',
    ],
    ['readme = "/a.md"', "invalid-path", "/a.md"],
    ['readme = ""', "invalid-path", '""'],
    ['readme = ["a.md"]', "invalid-type", "readme", "one file"],
    ['readme = { file = "a.rst" }', "missing-key", "readme", '"text/x-rst"'],
    ['readme = { content-type = "text/plain" }', "missing-key", "readme"],
    ['readme = { file = "a", text = "", content-type = "text/plain" }', "file-and-text", "text"],
    [
      'readme = { text = "a", content-type = "markdown" }',
      "metadata/unknown-content-type",
      "markdown",
    ],
    ['license = { text = "mit" }', "deprecated-license-table", "license", 'write license = "MIT"'],
    ['license = { file = "A" }', "deprecated-license-table", "license", '"A" in license-files'],
    [
      'license = { text = "BSD" }\nlicense-files = []',
      "license-table-with-files",
      "license",
      "SPDX expression",
    ],
    ['license = "MIT OR Apache2"', "spdx/unknown-license", "Apache2"],
    ['license-files = ["A", "../B"]', "glob/parent-directory", ".."],
    ['description = """\na\nb"""', "multiline-description", "a\nb"],
    ['keywords = ["a", "b, c"]', "comma-in-keyword", ","],
    ['classifiers = ["a", "b\\nc"]', "metadata/line-break", "b\\nc"],
    [
      'urls = { a = "https://a.b", "c, d" = "https://e.f" }',
      "metadata/invalid-url-label",
      '"c, d"',
    ],
    ['urls = { a = "https://a.b", c = "e.f" }', "metadata/invalid-url", "e.f"],
    ['[project.urls]\nrequires-python = ">=3"', "stranded-key", "requires-python"],
    ['[project.optional-dependencies]\ndependencies = ["a"]', "stranded-key", "dependencies"],
    ["optional-dependencies = { a = [], B_c = [] }", "unnormalized-extra", "B_c", '"b-c"'],
    ['optional-dependencies = { "a b" = [], c = [] }', "metadata/invalid-extra", '"a b"'],
    ["optional-dependencies = { a-b = [], a_b = [] }", "metadata/clashing-extras", "a_b"],
    [
      '[project.entry-points.gui_scripts]\na = "b:c"',
      "script-group",
      "gui_scripts",
      "[project.gui-scripts]",
    ],
    [
      '[project.entry-points.a.b]\nc = "d"',
      "nested-entry-points",
      "b",
      '[project.entry-points."a.b"]',
    ],
    ['scripts.a = "b:c"\ngui-scripts.d = "e"', "entry-point/script-without-function", "e"],
    ['scripts."a=" = "b:c"', "entry-point/invalid-name", '"a="'],
    ['entry-points."a b".c = "d"', "entry-point/invalid-group", '"a b"'],
    ['import-names = ["a"]\nimport-namespaces = ["b", "a; private"]', "import-name/ambiguous", "a"],
    ["import-namespaces = []", "import-name/empty-namespace", "import-namespaces"],
    ['dynamic = ["readme", "version"]', "dynamic/static-and-dynamic", '"version"'],
  ])("%j", (body, code, part, hint) => expectOnly(HEAD + body, code, part, hint));

  test.each([
    'dependencies = ["a (>=1)"]',
    'dependencies = ["a; extra == \'b\'"]\ndynamic = ["optional-dependencies"]',
    'authors = [{ email = "ø@example.com" }]',
  ])("%j is fine", (body) => {
    expect(parsePyproject(HEAD + body).diagnostics).toEqual([]);
  });
});

test.each([
  ['[project]\nversion = "1"', "missing-key", "project", "name ="],
  ["[[project]]", "invalid-type", "project"],
  ['[build-system]\nbuild-backend = "a"', "missing-key", "build-system", "requires ="],
  [
    '[build-system]\nrequires = []\nbuild_backend = "a"',
    "unknown-key",
    "build_backend",
    '"build-backend"',
  ],
  ['[build-system]\nrequires = ["a>=1..2"]', "specifier/invalid-version", ">=1..2"],
  [
    '[build-system]\nrequires = []\nbuild-backend = "a-b.c"',
    "invalid-build-backend",
    "a-b.c",
    '"a_b.c"',
  ],
  [
    '[build-system]\nrequires = []\nbuild-backend = "a"\nbackend-path = ["", "b/../.."]',
    "invalid-backend-path",
    "b/../..",
  ],
  [
    '[build-system]\nrequires = []\nbackend-path = ["."]',
    "backend-path-without-backend",
    "backend-path",
  ],
  ['[dependency-groups]\na = [{ include-group = "b" }]', "group/not-found", "include-group"],
  ["[build_system]", "reserved-table", "build_system", '"build-system"'],
  ["[urls]", "reserved-table", "urls", "[project.urls]"],
  ["[flake8]", "reserved-table", "flake8", "[tool.flake8]"],
  ["[tool]\nwidth = 80", "tool-not-a-table", "width"],
  ["tool = 1", "invalid-type", "tool"],
])("outside [project]: %j", (text, code, part, hint) => expectOnly(text, code, part, hint));

test("an item of a wrong type does not move the places of those after it", () => {
  const text = `${HEAD}dependencies = [1, "a", "b;"]\nlicense-files = [2, "{"]`;
  expect(marked(text, parsePyproject(text).diagnostics).map(([, part]) => part)).toEqual([
    "1",
    "2",
    ";",
    "{",
  ]);
});

test("a consumer is only warned where the meaning is clear", () => {
  const text = `${HEAD}homepage = "a"\nlicense = { text = "a" }\nlicense-files = []`;
  expect(parsePyproject(text).ok).toBe(false);
  expect(parsePyproject(text, { role: "consumer" })).toMatchObject({
    ok: true,
    diagnostics: { length: 2 },
  });
});

test("__proto__ is an ordinary key", () => {
  const { project } = parsePyproject(`${HEAD}urls.__proto__ = "https://a.example"`).value;
  expect(Object.entries(project.urls)).toEqual([["__proto__", "https://a.example"]]);
});

test.each([
  ['[project.optional-dependencies]\nkeywords = ["fern"]', true],
  ['[project.optional-dependencies]\ndynamic = ["readme"]', true],
  ['[project.scripts]\nlicense = "MIT"', true],
  ['[project.scripts]\nlicense = "fern:license"', false],
  ['[project.optional-dependencies]\nscripts = ["moss"]', false],
  ['keywords = []\n[project.optional-dependencies]\nkeywords = ["moss"]', false],
])("%j has a stranded key: %s", (lines, isStranded) => {
  const { diagnostics } = parsePyproject(`[project]\nname = "fern"\nversion = "1"\n${lines}`);
  expect(diagnostics.some(({ code }) => code === "pyproject/stranded-key")).toBe(isStranded);
});

test.each([
  ["[project]\nname\xa0= 'a'", "only looks like a space"],
  ["[project]\rname = 'a'\r", "not with CR alone"],
  ["[project]\nname = 'a'\rversion = '1'", "not with CR alone"],
  ["```toml\n[project]\n```", "Markdown fence"],
])("the hint for %j names the cause", (text, cause) => {
  expect(parsePyproject(text).diagnostics[0].hint).toContain(cause);
});
