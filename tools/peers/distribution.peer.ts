import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { findDistributions, openDistribution } from "@pymeta/distribution/node";
import { PYPI } from "@pymeta/distribution/pypi";
import { expect, test } from "vitest";
import { makeTree } from "../../packages/distribution/src/archives.fixtures.js";
import { root } from "../install.mjs";
import { ENVIRONMENT, PYTHON } from "./environment.js";
import { askPython } from "./python.js";

const PUBLISHED = JSON.parse(readFileSync(new URL("published.json", import.meta.url), "utf8"));
const DOWNLOADS = join(root, ".cache", "published");

const pip = (...words) =>
  execFileSync(PYTHON, ["-m", "pip", "--disable-pip-version-check", ...words], {
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });

function ask(name, ...args) {
  const [answer] = askPython(`distribution_peer.${name}`, [args]);
  expect(answer.error).toBeUndefined();
  return answer.value;
}

function expectSameAsPython(path, { metadata, files, entryPoints }) {
  expect({
    name: metadata.name,
    version: metadata.version,
    requiresDist: metadata.requiresDist ?? null,
    files,
    entryPoints: entryPoints?.map(({ group, name, value }) => [group, name, value]) ?? null,
  }).toEqual(ask("describe", path));
}

// pip asks an sdist's backend for its metadata, so the hash is checked first and nothing else is fetched.
function download({ file, sha256 }) {
  const path = join(DOWNLOADS, file);
  if (existsSync(path)) return path;
  mkdirSync(DOWNLOADS, { recursive: true });
  const [name, version] = file.replace(/\.(?:tar\.gz|zip)$/, "").split("-");
  const pin = join(DOWNLOADS, "pin.txt");
  writeFileSync(pin, `${name}==${version} --hash=sha256:${sha256}\n`);
  const kind = file.endsWith(".whl")
    ? ["--only-binary=:all:", "--platform=manylinux2014_x86_64", "--python-version=3.12"]
    : ["--no-binary=:all:", "--no-build-isolation"];
  pip("download", "--no-deps", "--dest", DOWNLOADS, "--requirement", pin, ...kind);
  return path;
}

test.each(PUBLISHED)("$file: $why", async (published) => {
  const path = download(published);
  const { value, diagnostics } = await openDistribution(path);
  expect(
    diagnostics.filter(({ severity, code }) => severity === "error" || code.startsWith("archive/")),
  ).toEqual([]);
  expectSameAsPython(path, value);
  expect(value.imports.importNames).toEqual(published.importNames);
});

const DEEP = `src/tree_fern/${"frond/".repeat(20)}données.txt`;

function makeProject(backend) {
  const pyproject = `
[build-system]
requires = []
build-backend = "${backend}"

[project]
name = "Tree.Fern"
version = "1.0rc1"
description = "A fern"
license = "MIT"
license-files = ["LICENSE", "legal/*.html"]
dependencies = ["moss>=1"]
scripts = { fern = "tree_fern:main" }

[tool.flit.module]
name = "tree_fern"
`;
  const files = {
    "project/pyproject.toml": pyproject,
    "project/LICENSE": "© Fern",
    "project/legal/terms.html": "Terms",
    "project/src/tree_fern/__init__.py": "",
    [`project/${DEEP}`]: "",
    "project/MANIFEST.in": "graft src/tree_fern\n",
  };
  return join(makeTree(files), "project");
}

const BACKENDS = ["hatchling.build", "flit_core.buildapi", "setuptools.build_meta", "uv_build"];

test.each(
  BACKENDS.flatMap((backend) => [
    [backend, "wheel"],
    [backend, "sdist"],
  ]),
)("what %s builds as a %s is fit for PyPI", async (backend, kind) => {
  const path = ask("build", backend, makeProject(backend), `build_${kind}`);
  const { value, diagnostics } = await openDistribution(path, { index: PYPI });
  expect(diagnostics).toEqual([]);
  expectSameAsPython(path, value);
  expect(value).toMatchObject({ kind, imports: { importNames: ["tree_fern"] } });
  expect(value.files.some((file) => file.endsWith(DEEP.slice("src/".length)))).toBe(true);
  expect(value.licenseFiles.map(({ declaredAs, text }) => [declaredAs, text]).sort()).toEqual([
    ["LICENSE", "© Fern"],
    ["legal/terms.html", "Terms"],
  ]);
  if (kind === "sdist") expect(value.pyprojectFile).toBe("tree_fern-1.0rc1/pyproject.toml");
});

async function expectSameAsPip(directory, ...words) {
  const ours = [];
  for await (const { path, result } of findDistributions(directory)) {
    expect(result.ok, path).toBe(true);
    const { metadata, installer, editableLocation } = result.value;
    ours.push([
      path,
      metadata.name,
      metadata.version,
      metadata.requiresDist,
      installer,
      editableLocation !== undefined,
    ]);
  }
  const theirs = JSON.parse(pip("inspect", ...words)).installed.map((one) => [
    one.metadata_location,
    one.metadata.name,
    one.metadata.version,
    one.metadata.requires_dist,
    one.installer,
    one.direct_url?.dir_info?.editable === true,
  ]);
  expect(ours.sort()).toEqual(theirs.sort());
  return ours;
}

test("the peers' own environment is what pip inspect says", async () => {
  expect((await expectSameAsPip(ENVIRONMENT)).map(([, name]) => name)).toContain("hatchling");
});

test("so is a target directory of the published wheels, with an editable project", async () => {
  const target = makeTree({});
  const wheels = PUBLISHED.filter(({ file }) => file.endsWith("-any.whl")).map(download);
  const options = ["--no-deps", "--no-index", "--no-compile", "--no-build-isolation"];
  pip(
    "install",
    ...options,
    "--target",
    target,
    ...wheels,
    "--editable",
    makeProject("flit_core.buildapi"),
  );
  const found = await expectSameAsPip(target, "--path", target);
  expect(found).toHaveLength(wheels.length + 1);
  expect(found.filter((one) => one.at(-1)).map(([, name]) => name)).toEqual(["Tree.Fern"]);
});
