import { join } from "node:path";
import { expect, test } from "vitest";
import { plant } from "../../license-glob/src/directory.fixtures.js";
import { projectToCoreMetadata } from "./index.js";
import { loadProject } from "./node.js";
import { HEAD, marked } from "./toml.fixtures.js";

const codes = ({ diagnostics }) => diagnostics.map(({ code }) => code);

test("it reads just the files that the project names", async () => {
  const root = plant({
    "pyproject.toml": `${HEAD}readme = "./docs/a.md"\nlicense-files = ["LICEN*"]`,
    "docs/a.md": "Reeds",
    "docs/b.md": "Other",
    LICENSE: "Terms",
  });
  const { value, diagnostics } = await loadProject(root);
  expect(diagnostics).toEqual([]);
  expect([...value.files.keys()]).toEqual(["docs/a.md", "LICENSE"]);
  expect(projectToCoreMetadata(value.pyproject.project, value)).toMatchObject({
    ok: true,
    value: { description: "Reeds", licenseFiles: ["LICENSE"] },
  });
});

test("a file of any name gets each problem once, placed in its source", async () => {
  const text = `[project]\nname = "a"\ndynamic = ["version"]\nreadme = "b.md"\nlicense-files = [1, "/C", "D", "E"]`;
  const root = plant({ "other.toml": text, E: Buffer.from("é", "latin1") });
  const { value, diagnostics } = await loadProject(join(root, "other.toml"));
  expect(new Set(diagnostics.map(({ file }) => file))).toEqual(new Set(["other.toml"]));
  expect(marked(Buffer.from(value.sources.get("other.toml")).toString(), diagnostics)).toEqual([
    ["pyproject/invalid-type", "1"],
    ["glob/absolute", "/"],
    ["pyproject/missing-file", "b.md"],
    ["glob/no-match", "D"],
    ["glob/not-utf8", "E"],
  ]);
});

test("bad syntax still yields the source", async () => {
  const result = await loadProject(plant({ "pyproject.toml": "[" }));
  expect(codes(result)).toEqual(["toml/syntax"]);
  expect([...result.value.sources.keys()]).toEqual(["pyproject.toml"]);
});

test("a directory without the file has no value", async () => {
  expect(await loadProject(plant({ a: "" }))).toEqual({
    ok: false,
    value: undefined,
    diagnostics: [
      {
        code: "pyproject/missing-file",
        severity: "error",
        message: '"pyproject.toml" does not exist',
      },
    ],
  });
});

test.each([
  [{ "a.md/b": "" }, {}, "pyproject/unreadable-file", /regular file/],
  [{ "a.md": Buffer.from("a\nb\né", "latin1") }, {}, "pyproject/not-utf8", /line 3/],
  [{ "a.md": Buffer.from("\ufeffa", "utf16le") }, {}, "pyproject/not-utf8", /UTF-16/],
  [{ "a.md": "a".repeat(101) }, { maxBytes: 100 }, "pyproject/limit-exceeded", /maxBytes/],
])("a readme that cannot be used (%#)", async (files, options, code, message) => {
  const root = plant({ "pyproject.toml": `${HEAD}readme = "a.md"`, ...files });
  expect((await loadProject(root, options)).diagnostics).toMatchObject([
    { code, message: expect.stringMatching(message) },
  ]);
});

test("a file above the project is read only inside the boundary", async () => {
  const root = plant({
    ".git": "",
    "a.md": "Reeds",
    "sub/pyproject.toml": `${HEAD}readme = "../a.md"`,
  });
  const project = join(root, "sub");
  const inside = await loadProject(project);
  expect([inside.ok, ...codes(inside)]).toEqual([true, "pyproject/file-above-project"]);
  expect(
    projectToCoreMetadata(inside.value.pyproject.project, inside.value).value.description,
  ).toBe("Reeds");
  const outside = await loadProject(project, { boundary: project });
  expect([outside.value.files.size, ...codes(outside)]).toEqual([0, "pyproject/outside-boundary"]);
});

test("links do not lead past the boundary, or a backend out of its project", async () => {
  const root = plant({
    "a.md": "Not the project's",
    "sub/a.md": { link: "../a.md" },
    "sub/tools": { link: ".." },
    "sub/pyproject.toml": `${HEAD}readme = "a.md"\n[build-system]\nrequires = []\nbuild-backend = "b"\nbackend-path = [".", "tools"]`,
  });
  const project = join(root, "sub");
  expect((await loadProject(project, { boundary: project })).diagnostics).toMatchObject([
    { code: "pyproject/outside-boundary" },
    { code: "pyproject/invalid-backend-path", path: ["build-system", "backend-path", 1] },
  ]);
});
