import { expect, test } from "vitest";
import { packZip, WHEEL_NAME, wheelMembers } from "../../distribution/src/archives.fixtures.js";
import { core, inTree, project } from "./run.fixtures.js";

const OLD = core(
  `Platform: UNKNOWN
Home-page: https://example.com
Author-email: =?utf-8?q?S=C3=B8lvi?= <s@example.com>, b@example.com
License: The MIT License
Project-URL: bug_tracker, https://example.com/bugs
X-Origin: bog

Two
lines
`,
  "fern",
  "2.1",
);

test("the summary goes to standard output, and diagnostics to standard error", () => {
  const run = inTree()(["show", "-"], { input: OLD });
  expect(run.status).toBe(0);
  expect(run.stderr).toMatch(/^warning\[metadata\/deprecated-field\]/);
  expect(run.stdout).toBe(`\
Name              fern
Version           1.0
License           The MIT License
                  MIT (suggested)
Authors           Sølvi <s@example.com>
                  b@example.com
Links             Homepage: https://example.com
                  Issue Tracker: https://example.com/bugs
Description       2 lines
Other fields      X-Origin: bog
Metadata version  2.1
`);
});

test("--json and --core convert without cleaning, from a file or a wheel", () => {
  const pymeta = inTree({
    old: OLD,
    [WHEEL_NAME]: packZip(wheelMembers({ "fern-1.0.dist-info/METADATA": OLD })),
  });
  const json = pymeta(["show", "old", "--json"]).stdout;
  expect(JSON.parse(json)).toMatchObject({
    platform: ["UNKNOWN"],
    project_url: ["bug_tracker, https://example.com/bugs"],
    x_origin: "bog",
    description: "Two\nlines\n",
  });
  expect(pymeta(["show", WHEEL_NAME, "--json"]).stdout).toBe(json);
  expect(pymeta(["show", "-", "--core"], { input: json }).stdout).toBe(
    OLD.replace("X-Origin", "x-origin"),
  );
  expect(JSON.parse(pymeta(["show", "old", "--dialect", "pep819"]).stdout).project_url).toEqual({
    bug_tracker: "https://example.com/bugs",
  });
});

test("a file with an error is still shown", () => {
  const run = inTree()(["show", "-", "--json"], { input: core("Requires-Python: >=3.6.*\n") });
  expect(run.status).toBe(1);
  expect(JSON.parse(run.stdout).requires_python).toBe(">=3.6.*");
  expect(run.stderr).toContain("<stdin>:4:18");
});

test("a wheel shows what its files provide", () => {
  const members = wheelMembers({
    "fern-1.0.dist-info/entry_points.txt": "[console_scripts]\nfern = fern:main\n",
  });
  const { stdout } = inTree({ [WHEEL_NAME]: packZip(members) })(["show", WHEEL_NAME]);
  expect(stdout).toMatch(
    /^Import names +fern \(inferred\)\nEntry points +console_scripts: fern = fern:main$/m,
  );
  expect(stdout).toMatch(/^Kind +wheel\nTags +py3-none-any$/m);
});

const DYNAMIC =
  '[project]\nname = "fern"\ndependencies = ["moss"]\ndynamic = ["version", "dependencies"]\n';

test("a project's dynamic and partial keys are marked", () => {
  expect(inTree({ "pyproject.toml": DYNAMIC })(["show"])).toEqual({
    status: 0,
    stderr: "",
    stdout: `\
Name      fern
Version   (dynamic)
Requires  moss
          (partial: a build may add more)
`,
  });
  expect(inTree({ "pyproject.toml": "" })(["show"]).stdout).toMatch(
    /^Name +\(dynamic\)\nVersion +\(dynamic\)/,
  );
});

test("--core needs a dynamic version, and marks what is still open", () => {
  const pymeta = inTree({ "pyproject.toml": DYNAMIC });
  expect(pymeta(["show", "--core"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("--set version=1.2"),
  });
  expect(pymeta(["show", "--core", "--set", "version=1.2"])).toEqual({
    status: 0,
    stderr: "",
    stdout:
      "Metadata-Version: 2.6\nName: fern\nVersion: 1.2\nDynamic: Requires-Dist\nRequires-Dist: moss\n",
  });
  expect(
    pymeta(["show", "--core", "--set", "version=1.2", "--set", 'dependencies=["a>=1,<2"]']).stdout,
  ).toBe(
    "Metadata-Version: 2.2\nName: fern\nVersion: 1.2\nRequires-Dist: moss\nRequires-Dist: a>=1,<2\n",
  );
});

test("--set fills only the keys that it names", () => {
  const run = inTree({ "pyproject.toml": DYNAMIC })(["show", "--set", "dependencies=[]"]);
  expect(run).toMatchObject({ status: 0, stdout: expect.stringContaining("(dynamic)") });
});

test.each([
  [["pyproject.toml", "--set", "version=x"], 1, "version/invalid"],
  [["pyproject.toml", "--set", "version=1", "--set", "description=a"], 1, "dynamic/"],
  [["static.toml", "--set", "version=2"], 1, "dynamic/"],
  [["tools.toml", "--core"], 2, "no [project] table"],
  [["pyproject.toml", "--set", "version"], 2, "KEY=VALUE"],
  [["pyproject.toml", "--set", "dependencies=[a"], 2, "is not JSON"],
  [["two/a.METADATA", "--set", "version=1"], 2, "dynamic keys"],
  [["two"], 2, "several projects"],
  [["--json", "--core"], 2, "cannot be used with"],
])("show %j is refused", (args, status, said) => {
  const pymeta = inTree({
    "pyproject.toml": DYNAMIC,
    "static.toml": project(),
    "tools.toml": "",
    "two/a.METADATA": core(),
    "two/b.METADATA": core(),
  });
  expect(pymeta(["show", ...args])).toMatchObject({
    status,
    stderr: expect.stringContaining(said),
  });
});

test("--format json is --json", () => {
  const pymeta = inTree({ METADATA: core() });
  expect(JSON.parse(pymeta(["show", "METADATA", "--format", "json"]).stdout).name).toBe("fern");
  expect(pymeta(["show", "METADATA", "--format", "text"]).stdout).toMatch(/^Name +fern$/m);
});

test("--set can name a file, and text stays text", () => {
  const run = inTree({
    "README.md": "Fronds",
    "pyproject.toml": project('dynamic = ["readme", "description"]\n'),
  })(["show", "--json", "--set", "readme=README.md", "--set", "description=[WIP] Ferns"]);
  expect(run).toMatchObject({ status: 0, stderr: "" });
  expect(JSON.parse(run.stdout)).toMatchObject({ summary: "[WIP] Ferns", description: "Fronds" });
});
