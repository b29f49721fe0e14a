import { spawn } from "node:child_process";
import { once } from "node:events";
import { describe, expect, test } from "vitest";
import {
  packSdist,
  packZip,
  SDIST_NAME,
  sdistMembers,
  WHEEL_NAME,
  wheelMembers,
} from "../../distribution/src/archives.fixtures.js";
import {
  BIN,
  core,
  environment,
  HAS_TERMINAL,
  inTree,
  onTerminal,
  places,
  project,
} from "./run.fixtures.js";

describe("scan", () => {
  test("gives a line for all that it finds, and goes on past a bad file", () => {
    const run = inTree({
      "a/broken-1.0-py3-none-any.whl": "not a zip",
      [`a/${WHEEL_NAME}`]: packZip(wheelMembers()),
      "b/PKG-INFO": core("Author: UNKNOWN\nRequires-Dist: moss\n", "old"),
      "b/notes.txt": "",
      ...environment({ moss: [""] }),
      "pyproject.toml": project(),
    })(["scan", "."]);
    expect(run).toMatchObject({ status: 1, stderr: "" });
    const lines = run.stdout
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line));
    expect(lines.map(({ path, ok, metadata }) => [path, ok, metadata?.name])).toEqual([
      ["a/broken-1.0-py3-none-any.whl", false, undefined],
      [`a/${WHEEL_NAME}`, true, "fern"],
      ["b/PKG-INFO", true, "old"],
      ["env/lib/python3.12/site-packages/moss-1.0.dist-info", true, "moss"],
      ["pyproject.toml", true, "fern"],
    ]);
    expect(lines[0]).toMatchObject({
      metadata: null,
      diagnostics: [{ severity: "error", file: lines[0].path }],
    });
    expect(lines[2]).toEqual({
      path: "b/PKG-INFO",
      ok: true,
      metadata: { metadata_version: "2.5", name: "old", version: "1.0", requires_dist: ["moss"] },
      diagnostics: [],
    });
  });

  test("ends quietly on a closed pipe", async () => {
    const files = Array.from({ length: 200 }, (_, index) => [
      `${index}.METADATA`,
      core(`\n${"x".repeat(9000)}`),
    ]);
    const { root } = inTree(Object.fromEntries(files));
    const child = spawn(process.execPath, [BIN, "scan", ".", "missing"], { cwd: root });
    const errors = child.stderr.toArray();
    await once(child.stdout, "data");
    child.stdout.destroy();
    // Had it gone on to the missing path, the exit code would be 2.
    expect(await once(child, "close")).toEqual([0, null]);
    expect(await errors).toEqual([]);
  });

  test.runIf(HAS_TERMINAL)("shows progress on a terminal, and takes it away", () => {
    const { root } = inTree({ METADATA: core() });
    expect(onTerminal(root, "scan . > out")).toBe(
      "\r\x1b[K1 read, 0 with errors: METADATA\r\x1b[K",
    );
  });
});

describe("compare", () => {
  const sdist = core("Requires-Dist: moss (>=1.0)\nSummary: A\nDynamic: summary\n");
  const pymeta = () =>
    inTree({
      "PKG-INFO": sdist,
      kept: core("Requires-Dist: moss>=1.0\nSummary: B\n"),
      broken: core("Requires-Dist: moss>=2\n"),
      "pyproject.toml": project(),
      [`dist/${SDIST_NAME}`]: packSdist(sdistMembers({ "PKG-INFO": sdist })),
      [`dist/${WHEEL_NAME}`]: packZip(
        wheelMembers({ "fern-1.0.dist-info/METADATA": core("Requires-Dist: moss>=1\n") }),
      ),
    });

  test("passes bare files and archives that mean the same", () => {
    expect(pymeta()(["compare", "PKG-INFO", "kept"])).toMatchObject({
      status: 0,
      stdout: "No problems in 2 paths\n",
    });
    expect(pymeta()(["compare", `dist/${SDIST_NAME}`, "dist"]).status).toBe(0);
  });

  test("points at a broken promise, with both values", () => {
    const run = pymeta()(["compare", "PKG-INFO", "kept", "broken", "--format", "json"]);
    expect(run.status).toBe(1);
    expect(places(run)).toEqual([expect.stringMatching(/^broken:4:\d+ error dynamic\//)]);
    expect(JSON.parse(run.stdout).diagnostics[0].message).toMatch(
      /(?=.*moss \(>=1\.0\))(?=.*moss>=2)/,
    );
  });

  test("takes the two archives in the order that a shell's dist/* gives", () => {
    expect(pymeta()(["compare", `dist/${WHEEL_NAME}`, `dist/${SDIST_NAME}`]).status).toBe(0);
  });

  test.each([
    [[`dist/${WHEEL_NAME}`, "kept"], "is not an sdist"],
    [["pyproject.toml", "kept"], "is a project"],
  ])("refuses %j", (args, said) => {
    expect(pymeta()(["compare", ...args])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(said),
    });
  });
});

describe("conflicts", () => {
  const ENVIRONMENT = environment({
    pil: ["Import-Name: PIL\n"],
    pillow: ["", "PIL/__init__.py"],
    zope_a: ["", "zope/a/__init__.py"],
    zope_b: ["", "zope/b.py"],
  });

  test("says how each claim is known", () => {
    const pymeta = inTree({ ...ENVIRONMENT, zope: core("", "Zope") });
    const run = pymeta(["conflicts", "env", "zope"]);
    expect(run.status).toBe(1);
    expect(run.stdout.replaceAll("env/lib/python3.12/site-packages/", "")).toBe(`\
PIL is provided by
  pil     name, declared                 pil-1.0.dist-info
  pillow  name, inferred from its files  pillow-1.0.dist-info

zope is provided by
  Zope    name, guessed from its name         zope
  zope_a  namespace, inferred from its files  zope_a-1.0.dist-info
  zope_b  namespace, inferred from its files  zope_b-1.0.dist-info

2 conflicts among 5 projects (1 declared, 3 inferred, 1 guessed)
`);
  });

  test("json, with a project's source tree", () => {
    const pymeta = inTree({
      "a/pyproject.toml": project(),
      "a/src/moss.py": "",
      b: core("Import-Name: moss\n", "b"),
    });
    expect(JSON.parse(pymeta(["conflicts", "a", "b", "--json"]).stdout)).toEqual({
      ok: false,
      conflicts: [
        {
          importName: "moss",
          projects: [
            { name: "fern", path: "a/pyproject.toml", origin: "inferred", exclusive: true },
            { name: "b", path: "b", origin: "declared", exclusive: true },
          ],
        },
      ],
      diagnostics: [],
    });
    expect(pymeta(["conflicts", "b", "b"]).status).toBe(0);
    expect(pymeta(["conflicts", "b", "missing"]).status).toBe(2);
  });
});

describe("licenses", () => {
  const pymeta = () =>
    inTree({
      a: core("License-Expression: mit or gpl-3.0-only\n", "a"),
      b: core("Classifier: License :: OSI Approved :: ISC License (ISCL)\n", "b"),
      c: core("License: GPLv3\n", "c"),
      d: core("", "d"),
      empty: "",
    });

  test("marks suggestions, and passes without a policy", () => {
    expect(pymeta()(["licenses", "a", "b", "c", "d"])).toEqual({
      status: 0,
      stderr: "",
      stdout: `\
project  version  license              from
a        1.0      MIT OR GPL-3.0-only  License-Expression
b        1.0      ISC                  suggested from Classifier
c        1.0      unknown              License could mean GPL-3.0-or-later, GPL-3.0-only
d        1.0      unknown              no license is recognized
`,
    });
  });

  test.each([
    [["a", "b", "--allow", "MIT,isc"], 0],
    [["a", "b", "--allow", "MIT", "--allow", "ISC"], 0],
    [["a", "b", "--allow", "MIT"], 1],
    [["c", "--allow", "GPL-3.0-only"], 1],
    [["d", "--allow", "MIT"], 1],
    [["a", "empty", "--allow", "MIT"], 1],
    [["a", "--allow", "Apache 2"], 2],
  ])("%j exits with %i", (args, status) => {
    expect(pymeta()(["licenses", ...args]).status).toBe(status);
  });

  test("json", () => {
    expect(
      JSON.parse(pymeta()(["licenses", "b", "--format", "json", "--allow", "MIT"]).stdout),
    ).toEqual({
      ok: false,
      projects: [
        {
          path: "b",
          name: "b",
          version: "1.0",
          license: "ISC",
          origin: "suggested",
          fields: ["Classifier"],
          candidates: [],
          allowed: false,
        },
      ],
      diagnostics: [],
    });
  });
});

test("compare needs a wheel, and says when an sdist promises nothing", () => {
  const pymeta = inTree({
    [`dist/${SDIST_NAME}`]: packSdist(sdistMembers({ "PKG-INFO": core("", "fern", "2.1") })),
    METADATA: core("Requires-Dist: moss\n"),
  });
  expect(pymeta(["compare", `dist/${SDIST_NAME}`, "dist"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("no wheel"),
  });
  expect(pymeta(["compare", `dist/${SDIST_NAME}`, "METADATA"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("only the name and version are compared"),
  });
});

test("a conflict names the release that makes the claim", () => {
  const run = inTree({
    "a/METADATA": core("Import-Name: moss\n"),
    "b/METADATA": core(),
    "c/METADATA": core("", "moss"),
  })(["conflicts", ".", "--json"]);
  expect(JSON.parse(run.stdout).conflicts[0].projects).toMatchObject([
    { path: "a/METADATA", origin: "declared" },
    { path: "c/METADATA", origin: "guessed" },
  ]);
});

const MIT_CLASSIFIER = 'classifiers = ["License :: OSI Approved :: MIT License"]\n';

test.each([
  ["pyproject.toml", project(`dynamic = ["license"]\n${MIT_CLASSIFIER}`), "is dynamic"],
  ["pyproject.toml", project(`license = ["GPL"]\n${MIT_CLASSIFIER}`), "cannot be read"],
  ["pyproject.toml", project(`license = {file = "x"}\n${MIT_CLASSIFIER}`), "cannot be read"],
  ["METADATA", core("License-Expression: MIT\nLicense-Expression: SSPL-1.0\n"), "more than once"],
])("a license in doubt is not allowed: %s %#", (file, text, doubt) => {
  expect(inTree({ [file]: text })(["licenses", file, "--allow", "MIT"])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining(doubt),
  });
});

test.each([
  "License: MIT\nLicense: MIT\n",
  "License-Expression: mit\nLicense-Expression: mit\n",
  "License-Expression: MIT\nLicense: a\nLicense: b\n",
])("a repeat that changes nothing leaves no doubt: %j", (lines) => {
  expect(inTree({ METADATA: core(lines) })(["licenses", ".", "--allow", "MIT"]).status).toBe(0);
});
