import { describe, expect, test } from "vitest";
import {
  packSdist,
  packZip,
  SDIST_NAME,
  sdistMembers,
  WHEEL_NAME,
  wheelMembers,
} from "../../distribution/src/archives.fixtures.js";
import { version } from "../package.json";
import { core, environment, inTree, places, project } from "./run.fixtures.js";

const json = (...args) => ["check", "--format", "json", ...args];

test("a good file passes", () => {
  expect(inTree({ METADATA: core() })(["check", "METADATA"])).toEqual({
    status: 0,
    stdout: "No problems in METADATA\n",
    stderr: "",
  });
});

test("with no path, the project in the working directory is checked", () => {
  const run = inTree({ "pyproject.toml": project('license = "Apache 2.0"\n') })(["check"]);
  expect(run).toMatchObject({ status: 1, stderr: "" });
  expect(run.stdout).toBe(`\
error[spdx/unknown-license]: "Apache 2.0" is not an SPDX license identifier
  --> pyproject.toml:4:12
   |
 4 | license = "Apache 2.0"
   |            ^^^^^^^^^^
   = hint: write "Apache-2.0"

1 error in pyproject.toml
`);
});

test("the role, --strict and --ignore decide the exit code", () => {
  const pymeta = inTree({ "PKG-INFO": core("License-File: A\n", "fern", "2.1") });
  const status = (...args) => pymeta(["check", "PKG-INFO", ...args]).status;
  expect(status()).toBe(1);
  expect(status("--role", "consumer")).toBe(0);
  expect(status("--role", "consumer", "--strict")).toBe(1);
  expect(status("--strict", "--ignore", "a/b,metadata/field-too-new", "--ignore", "c/d")).toBe(0);
});

test.each([
  ["headers", core("Requires-Python: 3\n"), "<stdin>:4:18"],
  [
    "TOML",
    `# comment\n${project('requires-python = "3"\nreadme = "README.md"\n')}`,
    "<stdin>:5:20",
  ],
  [
    "JSON",
    '{"metadata_version":"2.1","name":"a","version":"1",\n"requires_python":"3"}',
    "<stdin>:2:20",
  ],
  [
    "a wheel",
    packZip(wheelMembers({ "fern-1.0.dist-info/METADATA": core("Requires-Python: 3\n") })),
    "<stdin>!fern-1.0.dist-info/METADATA:4:18",
  ],
])("standard input is recognized as %s", (_, input, place) => {
  const run = inTree()(json("-"), { input });
  expect(run.status).toBe(1);
  expect(places(run).filter((one) => one.includes("error"))).toEqual([
    `${place} error specifier/invalid-operator`,
  ]);
});

describe("input that is not metadata gets one message", () => {
  test.each([
    ["empty", 1, "empty error metadata/not-metadata"],
    ["binary", 1, "binary error metadata/not-metadata"],
    ["cut.whl", 1, expect.stringMatching(/^cut.whl error archive\//)],
    ["missing", 2, "missing error cli/unreadable-path"],
    ["missing.whl", 2, "missing.whl error cli/unreadable-path"],
    ["missing.toml", 2, "missing.toml error cli/unreadable-path"],
    ["folder", 2, "folder error cli/nothing-found"],
  ])("%s", (path, status, place) => {
    const pymeta = inTree({
      empty: "",
      binary: Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0xff]),
      "cut.whl": packZip(wheelMembers()).subarray(0, 90),
      "folder/notes.txt": "",
    });
    const run = pymeta(json(path, "--ignore", "cli/unreadable-path"));
    expect(run).toMatchObject({ status, stderr: "" });
    expect(places(run).filter((one) => !one.includes("filename/"))).toEqual([place]);
    const shown = pymeta(["show", path]);
    expect(shown).toMatchObject({ status, stdout: "" });
    expect(shown.stderr).toMatch(/^error\[/);
    expect(shown.stderr).not.toMatch(/^\s+at /m);
  });
});

test("a missing path does not stop the others", () => {
  const run = inTree({ b: core("Summary: a\n b\n") })(json("a", "b"));
  expect(run.status).toBe(2);
  expect(places(run)).toEqual(["a error cli/unreadable-path", "b:4:10 error metadata/line-break"]);
});

test("a dynamic version passes, and so does a file with no [project]", () => {
  const pymeta = inTree({
    "a/pyproject.toml": '[project]\nname = "a"\ndynamic = ["version"]\n',
    "tools.toml": "[tool.ruff]\n",
  });
  for (const role of ["publisher", "index"]) {
    expect(pymeta(["check", "a", "tools.toml", "--role", role]).stdout).toBe(
      "No problems in 2 paths\n",
    );
  }
});

test("a project's files are checked", () => {
  const pymeta = inTree({
    "a/pyproject.toml": project('readme = "README.md"\nlicense-files = ["LIC*"]\n'),
  });
  expect(places(pymeta(json("a")))).toEqual([
    "a/pyproject.toml:4:11 error pyproject/missing-file",
    expect.stringMatching(/^a\/pyproject.toml:5:19 error glob\//),
  ]);
});

test("--role index adds PyPI's rules to every kind of path", () => {
  const classifier = "Classifier: Typing :: Typd\n";
  const pymeta = inTree({
    METADATA: core(classifier),
    "pyproject.toml": project('classifiers = ["Typing :: Typd"]\n'),
    [WHEEL_NAME]: packZip(wheelMembers({ "fern-1.0.dist-info/METADATA": core(classifier) })),
  });
  const paths = ["METADATA", "pyproject.toml", WHEEL_NAME];
  expect(pymeta(json(...paths)).status).toBe(0);
  expect(
    places(pymeta(json(...paths, "--role", "index"))).filter((one) => one.includes(" error ")),
  ).toEqual([
    "METADATA:4:13 error pypi/unknown-classifier",
    "pyproject.toml:4:17 error pypi/unknown-classifier",
    `${WHEEL_NAME}!fern-1.0.dist-info/METADATA:4:13 error pypi/unknown-classifier`,
  ]);
});

test("an sdist's PKG-INFO is held against its own pyproject.toml", () => {
  const sdist = (more) =>
    packSdist(
      sdistMembers({
        "pyproject.toml": project('dependencies = ["moss>=2"]\n'),
        "PKG-INFO": core(more),
      }),
    );
  const pymeta = inTree({
    [`good/${SDIST_NAME}`]: sdist("Requires-Dist: Moss >=2\n"),
    [`bad/${SDIST_NAME}`]: sdist(""),
  });
  expect(pymeta(["check", "good"]).status).toBe(0);
  expect(places(pymeta(json("bad")))).toContain(
    `bad/${SDIST_NAME}!fern-1.0/pyproject.toml:4:18 error pyproject/not-in-metadata`,
  );
});

test.each([
  ['dependencies = ["moss"]\n', "2.1", [], "4:18 warning pyproject/not-in-metadata"],
  [
    'dependencies = ["moss"]\n',
    "2.5",
    ["--role", "consumer"],
    "4:18 warning pyproject/not-in-metadata",
  ],
  ['readme = "README.txt"\n', "2.5", [], "4:11 error pyproject/missing-file"],
  ['license-files = ["COPYING*"]\n', "2.5", [], "4:19 error glob/no-match"],
  ['license-files = ["LICENSE*"]\n', "2.5", [], "4:1 error pyproject/not-in-metadata"],
])("an sdist of %j at metadata %s, %j", (lines, version, flags, place) => {
  const members = {
    "pyproject.toml": project(lines),
    "PKG-INFO": core("", "fern", version),
    LICENSE: "Terms",
  };
  const pymeta = inTree({ [SDIST_NAME]: packSdist(sdistMembers(members)) });
  expect(places(pymeta(json(SDIST_NAME, ...flags)))).toContain(
    `${SDIST_NAME}!fern-1.0/pyproject.toml:${place}`,
  );
});

test("the enclosing repository is the boundary", () => {
  const pymeta = inTree({
    ".git": "",
    "README.md": "Ferns\n",
    "a/pyproject.toml": project('readme = "../README.md"\n'),
  });
  expect(places(pymeta(json("a")))).toEqual([
    "a/pyproject.toml:4:11 warning pyproject/file-above-project",
  ]);
});

test("--boundary lets a project's files lie outside it", () => {
  const pymeta = inTree({
    "README.md": "",
    "a/pyproject.toml": project('readme = "../README.md"\n'),
  });
  expect(places(pymeta(json("a")))).toEqual([
    "a/pyproject.toml:4:11 error pyproject/outside-boundary",
  ]);
  expect(pymeta(json("a", "--boundary", ".")).status).toBe(0);
});

test("an archive that cannot be opened is an unreadable path", () => {
  const pymeta = inTree({ [`dist/${WHEEL_NAME}`]: { link: "gone" } });
  expect(pymeta(["check", "dist", "--ignore", "distribution/unreadable"]).status).toBe(2);
});

test("installed projects are judged as a consumer", () => {
  const pymeta = inTree(environment({ moss: ["Colour: green\n"] }));
  const file = "env/lib/python3.12/site-packages/moss-1.0.dist-info/METADATA";
  for (const path of ["env", file]) {
    expect(places(pymeta(json(path)))).toEqual([`${file}:4:1 warning metadata/unknown-field`]);
  }
  expect(pymeta(json("env", "--role", "publisher")).status).toBe(1);
  const cwd = file.slice(0, -"METADATA".length);
  expect(pymeta(json("METADATA"), { cwd }).status).toBe(0);
  expect(pymeta(json("-"), { cwd, input: core("Colour: green\n") }).status).toBe(1);
});

test("each limit is a flag", () => {
  const pymeta = inTree({
    METADATA: core("License-Expression: ((MIT))\n"),
    [WHEEL_NAME]: packZip(wheelMembers()),
    [SDIST_NAME]: packSdist(sdistMembers()),
  });
  for (const args of [
    ["METADATA", "--max-bytes", "9"],
    ["METADATA", "--max-depth", "1"],
    [WHEEL_NAME, "--max-members", "1"],
    [SDIST_NAME, "--max-inflated-bytes", "100"],
  ]) {
    expect(places(pymeta(json(...args)))).toEqual([expect.stringMatching(/limit-exceeded$/)]);
  }
});

test.skipIf(process.platform === "win32")("an endless file ends at the limit", () => {
  expect(places(inTree()(json("/dev/zero")))).toEqual(["/dev/zero error metadata/limit-exceeded"]);
});

test.each([
  [[]],
  [["chek"]],
  [["check", "--role", "x"]],
  [["check", "--max-bytes", "1k"]],
  [["check", "-", "-"]],
  [["scan"]],
])("%j is wrong usage", (args) => {
  expect(inTree()(args)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(/^(?:error|Usage): /),
  });
});

test("--version", () => {
  expect(inTree()(["--version"])).toEqual({ status: 0, stdout: `${version}\n`, stderr: "" });
});

test("the commands and their flags are the recorded ones", async () => {
  const pymeta = inTree();
  const top = pymeta(["--help"]);
  expect(top.status).toBe(0);
  const commands = top.stdout.match(/(?<=^ {2})\w+(?= \[options\])/gm);
  const pages = [top.stdout, ...commands.map((command) => pymeta([command, "--help"]).stdout)];
  const report = `# Commands and flags of pymeta

<!-- Generated by \`npm run update\`. A later release may add to this, and nothing else. -->
${pages.map((page) => `\n\`\`\`text\n${page}\`\`\`\n`).join("")}`;
  await expect(report).toMatchFileSnapshot("../api.md");
});
