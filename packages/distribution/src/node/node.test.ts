import { execFileSync } from "node:child_process";
import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import {
  faults,
  INFO,
  makeTree,
  metadata,
  packSdist,
  packZip,
  sdistMembers,
  WHEEL_NAME,
  wheelMembers,
} from "../archives.fixtures.js";
import { mapAhead, walk } from "../internal.js";
import { findDistributions, openDistribution } from "../node.js";

const METADATA = `${INFO}/METADATA`;
const RECORD = `${INFO}/RECORD`;
const open = (files, name = INFO, options = {}) =>
  openDistribution(join(makeTree(files), name), options);

async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

const found = async (root) =>
  (await collect(findDistributions(root))).map(
    ({ path, result }) => relative(root, path).replaceAll("\\", "/") + (result.ok ? "" : " !"),
  );

describe("openDistribution", () => {
  test("a .dist-info directory", async () => {
    const root = makeTree({
      [METADATA]: metadata("License-File: LICENSE\n"),
      [`${INFO}/licenses/LICENSE`]: "MIT",
      [`${INFO}/INSTALLER`]: "pip \r\n",
      [RECORD]: `../../../bin/fern,,\nfern\\__init__.py,,\n${METADATA},,\n${RECORD},,\n`,
    });
    for (const path of [join(root, INFO), `${join(root, INFO)}/`, `${join(root, INFO)}/.`]) {
      expect(await openDistribution(path)).toMatchObject({
        diagnostics: [],
        value: {
          kind: "dist-info",
          directory: root,
          metadataFile: METADATA,
          installer: "pip",
          files: ["../../../bin/fern", "fern/__init__.py", METADATA, RECORD],
          entryPoints: [],
          imports: { origin: "inferred", importNames: ["fern"] },
          licenseFiles: [{ text: "MIT" }],
        },
      });
    }
  });

  test("without RECORD, files and import names are unknown rather than empty", async () => {
    const { value, diagnostics } = await open({ [METADATA]: metadata() });
    expect([diagnostics, "files" in value, "imports" in value]).toEqual([[], false, false]);
  });

  test("an editable install has its location, and names from top_level.txt", async () => {
    const location = join(process.cwd(), "my fern");
    const { value } = await open({
      [METADATA]: metadata(),
      [RECORD]: `__editable___fern_finder.py,,\n${METADATA},,\n${RECORD},,\n`,
      [`${INFO}/top_level.txt`]: "fern\n",
      [`${INFO}/direct_url.json`]: JSON.stringify({
        url: pathToFileURL(location),
        dir_info: { editable: true },
      }),
    });
    expect(value).toMatchObject({ editableLocation: location, imports: { importNames: ["fern"] } });
  });

  test.each([
    ["direct_url.json", "{", "invalid-direct-url"],
    ["direct_url.json", "null", "invalid-direct-url"],
    [
      "direct_url.json",
      '{"url":"https://example.org","dir_info":{"editable":true}}',
      "invalid-direct-url",
    ],
    ["RECORD", `${METADATA},,\n`, "record-mismatch"],
  ])("a %s of %s is a warning, unless only metadata is read", async (name, content, code) => {
    const files = { [METADATA]: metadata(), [`${INFO}/${name}`]: content };
    expect(faults(await open(files))).toEqual([`warning distribution/${code}`]);
    expect(faults(await open(files, INFO, { metadataOnly: true }))).toEqual([]);
  });

  test("a License-File cannot lead out of the directory", async () => {
    const result = await open({
      [METADATA]: metadata("License-File: ../../secret\n"),
      secret: "x",
    });
    expect([faults(result), result.value.licenseFiles]).toEqual([
      ["warning metadata/invalid-license-file"],
      [],
    ]);
  });

  test("an .egg-info directory, as pip left it", async () => {
    const files = {
      "fern.egg-info/PKG-INFO": metadata("", "1.1"),
      "fern.egg-info/requires.txt": "moss\n",
      "fern.egg-info/installed-files.txt": "../fern.py\r\n./\nPKG-INFO\n",
    };
    expect((await open(files, "fern.egg-info")).value).toMatchObject({
      kind: "egg-info",
      metadata: { requiresDist: ["moss"] },
      files: ["fern.py", "fern.egg-info/PKG-INFO"],
      imports: { importNames: ["fern"] },
    });
  });

  test.each([
    ["fern-1.0.egg-info", "fern-1.0.egg-info", metadata(), "egg-info"],
    ["fern-1.0.egg", "fern-1.0.egg/EGG-INFO/PKG-INFO", metadata(), "egg"],
    [WHEEL_NAME, WHEEL_NAME, packZip(wheelMembers()), "wheel"],
    ["fern-1.0.tar.gz", "fern-1.0.tar.gz", packSdist(sdistMembers()), "sdist"],
  ])("%s", async (name, file, content, kind) => {
    expect(await open({ [file]: content }, name)).toMatchObject({
      diagnostics: [],
      value: { kind, metadata: { name: "fern" } },
    });
  });

  test("an .egg-link leads to the project", async () => {
    const root = makeTree({
      "site/Fern.egg-link": "../src\n.",
      "src/fern.egg-info/PKG-INFO": metadata(),
    });
    expect((await openDistribution(join(root, "site/Fern.egg-link"))).value).toMatchObject({
      metadataFile: "fern.egg-info/PKG-INFO",
      directory: join(root, "src"),
      editableLocation: join(root, "src"),
    });
  });

  test.each([
    [{}, "gone.whl", "unreadable"],
    [{}, INFO, "unreadable"],
    [{ [`${METADATA}/x`]: "" }, INFO, "unreadable"],
    [{ [RECORD]: "" }, INFO, "missing-metadata"],
    [{ "plain/x": "" }, "plain", "missing-metadata"],
    [{ "a.egg-link": "nowhere" }, "a.egg-link", "missing-metadata"],
    [{ [METADATA]: metadata("x".repeat(100)) }, INFO, "limit-exceeded"],
  ])("%j fails", async (files, name, code) => {
    expect(faults(await open(files, name, { maxBytes: 100 }))).toEqual([
      `error distribution/${code}`,
    ]);
  });
});

describe("findDistributions", () => {
  const at = (directory) => ({ [`${directory}/${METADATA}`]: metadata() });

  test("a POSIX environment, once and without what is vendored or bundled", async () => {
    const site = "lib/python3.12/site-packages";
    const root = makeTree({
      "pyvenv.cfg": "",
      lib64: { link: "lib" },
      ...at(site),
      ...at(`${site}/woods/_vendor`),
      [`${site}/broken.dist-info/x`]: "",
      [`${site}/moss.egg-info`]: metadata(),
      [`share/${WHEEL_NAME}`]: "",
    });
    expect(await found(root)).toEqual([
      `${site}/broken.dist-info !`,
      `${site}/${INFO}`,
      `${site}/moss.egg-info`,
    ]);
    expect(await found(join(root, "lib64"))).toHaveLength(3);
  });

  test("a Windows environment and archives, below any directory", async () => {
    const root = makeTree({
      ".venv/pyvenv.cfg": "",
      ...at(".venv/Lib/site-packages"),
      [`dist/${WHEEL_NAME}`]: packZip(wheelMembers()),
      "fern.egg-info/PKG-INFO": metadata(),
      "docs/pictures.zip": "",
      ...at(".git"),
    });
    expect(await found(root)).toEqual([
      `.venv/Lib/site-packages/${INFO}`,
      `dist/${WHEEL_NAME}`,
      "fern.egg-info",
    ]);
  });

  test("in a target directory, packages are not searched", async () => {
    const root = makeTree({
      ...at("."),
      "woods/moss/__init__.py": "",
      ...at("woods/moss/_vendor"),
      ...at("layer"),
    });
    expect(await found(root)).toEqual([INFO, `layer/${INFO}`]);
  });

  test("links lead to each tree once, and loops end", async () => {
    const root = makeTree({
      ...at("out/inner"),
      "out/back": { link: "../in" },
      "in/a": { link: "../out/inner" },
      "in/b": { link: "../out" },
      "in/c": { link: "../out" },
      "in/self": { link: "self" },
      "in/up": { link: ".." },
    });
    expect(await found(join(root, "in"))).toEqual([`a/${INFO}`]);
  });

  test.skipIf(process.platform === "win32")("a FIFO is an error, not a hang", async () => {
    const root = makeTree({ [RECORD]: "" });
    execFileSync("mkfifo", [METADATA, "a.whl", "b.egg-info", "c.egg-link", "d"], { cwd: root });
    expect(await found(root)).toEqual(["a.whl !", "b.egg-info !", "c.egg-link !", `${INFO} !`]);
  });

  test("a missing directory is one failed entry", async () => {
    const [only, ...rest] = await collect(findDistributions(join(makeTree({}), "gone")));
    expect([faults(only.result), rest]).toEqual([["error distribution/unreadable"], []]);
  });
});

test("walk offers loose files, but none from inside a distribution", async () => {
  const root = makeTree({ [METADATA]: "", "a/METADATA": "", "a/other": "" });
  const pick = (name) => name === "METADATA";
  expect(await collect(walk(root, { pick }))).toEqual([
    { type: "file", path: join(root, "a", "METADATA") },
    { type: "distribution", path: join(root, INFO) },
  ]);
  expect(await collect(walk(join(root, INFO)))).toEqual([
    { type: "distribution", path: join(root, INFO) },
  ]);
});

test("mapAhead keeps the order, and runs only a few ahead", async () => {
  let started = 0;
  async function* numbers() {
    for (let n = 0; n < 100; n++) yield n;
  }
  const slowFirst = (n) => {
    started++;
    return new Promise((resolve) => setTimeout(resolve, n === 0 ? 5 : 0, n));
  };
  const seen = [];
  for await (const n of mapAhead(numbers(), slowFirst, 4)) if (seen.push(n) === 3) break;
  expect([seen, started]).toEqual([[0, 1, 2], 6]);
});
