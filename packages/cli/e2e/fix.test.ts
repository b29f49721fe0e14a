import { execFileSync } from "node:child_process";
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { HAS_TERMINAL, inTree, onTerminal, project } from "./run.fixtures.js";

const BEFORE = project(`license = { file = "./TERMS" }  # see legal
classifiers = [
  "Typing :: Typed",
  "License :: OSI Approved :: MIT License",
]

[tool.x]
y = 1`);
const AFTER = project(`license = "MIT"  # see legal
license-files = ["TERMS", "NOTICE"]
classifiers = [
  "Typing :: Typed",
]
import-names = ["fern"]

[tool.x]
y = 1`);
const FILES = {
  TERMS: "Terms",
  NOTICE: "",
  "fern/__init__.py": "",
  "tests/__init__.py": "",
  "setup.py": "",
};
const read = ({ root }) => readFileSync(join(root, "pyproject.toml"), "utf8");

test.each([
  ["LF", (text) => text],
  ["CRLF with a byte-order mark", (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`],
])("the diff applies, --write does the same, and a second run changes nothing: %s", (_, save) => {
  const files = { ...FILES, "pyproject.toml": save(BEFORE) };
  const preview = inTree(files);
  const diff = preview(["fix", "--license", "mit"]);
  expect(diff.status).toBe(0);
  expect(read(preview)).toBe(save(BEFORE));
  execFileSync("git", ["apply", "--whitespace=nowarn"], { cwd: preview.root, input: diff.stdout });
  expect(read(preview)).toBe(save(AFTER));

  const pymeta = inTree(files);
  expect(pymeta(["fix", "--license", "mit", "--write"]).status).toBe(0);
  expect(read(pymeta)).toBe(save(AFTER));
  expect(pymeta(["fix", "--license", "mit", "--write"])).toEqual({
    status: 0,
    stdout: "",
    stderr: "Nothing to change\n",
  });
  expect(pymeta(["check"]).status).toBe(0);
});

test("no expression is written unasked, however plain the case", () => {
  const before = project(
    'license = {text = "MIT"}\nclassifiers = ["License :: OSI Approved :: MIT License"]\n',
  );
  const pymeta = inTree({ "pyproject.toml": before });
  const run = pymeta(["fix", "--write"], { input: "1\n" });
  expect(run).toMatchObject({
    status: 0,
    stdout: "",
    stderr: expect.stringContaining('--license "MIT"'),
  });
  expect(read(pymeta)).toBe(before);
});

test.runIf(HAS_TERMINAL).each([
  ["nonsense\n1\n", 'license = "MIT"\n'],
  ["isc\n", 'license = "ISC"\n'],
  ["\n", 'license.text = "MIT"\n'],
])("on a terminal, the answer %j gives %j", (input, line) => {
  const pymeta = inTree({ "pyproject.toml": project('license.text = "MIT"\n') });
  expect(onTerminal(pymeta.root, "fix --write", { input })).toContain("1. MIT");
  expect(read(pymeta)).toBe(project(line));
});

test.each([
  ['dynamic = ["license"]\n', '"dynamic" lists it'],
  ['license = {file = "../LICENSE"}\n', "cannot name"],
  [`license = {text = "${"terms ".repeat(50)}"}\n`, "would be lost"],
])("%j is left, with the reason", (lines, reason) => {
  const run = inTree({ "pyproject.toml": project(lines) })(["fix", "--license", "MIT"]);
  expect(run).toMatchObject({ status: 0, stdout: "", stderr: expect.stringContaining(reason) });
});

test.each([
  [
    ["src/a/__init__.py", "src/_b.py", "src/fern.egg-info/PKG-INFO"],
    'import-names = ["_b; private", "a"]\n',
  ],
  [["src/ns/a/__init__.py"], 'import-names = ["ns.a"]\nimport-namespaces = ["ns"]\n'],
  [["fern.py", "other/__init__.py"], 'import-names = ["fern"]\n'],
  [["moss/__init__.py", "docs/conf.py", ".venv/x/__init__.py"], 'import-names = ["moss"]\n'],
  [["a/__init__.py", "b/__init__.py"], ""],
  [["src/fern/__init__.py", "src/native/generate.py"], 'import-names = ["fern"]\n'],
  [["src/web/node_modules/gyp/main.py"], ""],
  [["helpers/run.py"], ""],
  [["src/__init__.py", "src/a.py"], ""],
])("import names from %j", (paths, added) => {
  const pymeta = inTree({
    ...Object.fromEntries(paths.map((path) => [path, ""])),
    "pyproject.toml": project(),
  });
  pymeta(["fix", "--write"]);
  expect(read(pymeta)).toBe(project(added));
});

test.each([
  ["setuptools.build_meta", [], false],
  ["setuptools.build_meta", ["--import-names"], true],
  ["hatchling.build", [], true],
  ["hatchling.build", ["--no-import-names"], false],
])("import names for %s with %j: %s", (backend, flags, isAdded) => {
  const text = project(`[build-system]\nrequires = []\nbuild-backend = "${backend}"\n`);
  const { stdout } = inTree({ ...FILES, "pyproject.toml": text })(["fix", ...flags]);
  expect(stdout.includes('+import-names = ["fern"]')).toBe(isAdded);
});

test.each(['dynamic = ["license-files"]\n', '[tool.setuptools]\nlicense-files = ["NOTICE"]\n'])(
  "beside %j, license-files is not added and the files are named",
  (lines) => {
    const text = project(`license = {file = "TERMS"}\n${lines}`);
    const run = inTree({ ...FILES, "pyproject.toml": text })(["fix", "--license", "MIT"]);
    expect(run.stdout).not.toContain("+license-files");
    expect(run.stderr).toContain('see that it covers "TERMS", "NOTICE"');
  },
);

test("a license file that is not UTF-8 is listed with the others, and named", () => {
  const run = inTree({
    "LICENSE-A": "Terms",
    "LICENSE-B": Buffer.from("© Sølvi", "latin1"),
    "pyproject.toml": project('license = {text = "MIT"}\n'),
  })(["fix", "--license", "MIT"]);
  expect(run.stdout).toContain('+license-files = ["LICENSE-A", "LICENSE-B"]');
  expect(run.stderr).toMatch(/LICENSE-B.*UTF-8/);
});

test.skipIf(process.platform === "win32")(
  "the file is replaced whole, keeping its mode and a link to it",
  () => {
    const pymeta = inTree({ "real.toml": project(), "pyproject.toml": { link: "real.toml" } });
    const real = join(pymeta.root, "real.toml");
    chmodSync(real, 0o640);
    const { ino } = statSync(real);
    pymeta(["fix", "--write", "--license", "MIT"]);
    expect(read(pymeta)).toBe(project('license = "MIT"\n'));
    expect(statSync(real).ino).not.toBe(ino);
    expect(statSync(real).mode & 0o777).toBe(0o640);
    expect(lstatSync(join(pymeta.root, "pyproject.toml")).isSymbolicLink()).toBe(true);
    expect(readdirSync(pymeta.root).sort()).toEqual(["pyproject.toml", "real.toml"]);
  },
);

test.each([
  [["bad.toml"], 1, "toml/syntax"],
  [["missing"], 2, "cli/unreadable-path"],
  [["-", "--write"], 2, "needs a file"],
  [["--license", "Apache 2.0"], 2, '"Apache-2.0"'],
])("fix %j is refused", (args, status, said) => {
  expect(inTree({ "bad.toml": "[project" })(["fix", ...args])).toMatchObject({
    status,
    stdout: "",
    stderr: expect.stringContaining(said),
  });
});
