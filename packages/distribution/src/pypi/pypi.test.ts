import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import {
  faults,
  INFO,
  metadata,
  PUBLISHER,
  packTar,
  packTarEntry,
  packZip,
  readSdist,
  readWheel,
  sdistMembers,
  WHEEL,
  wheelMembers,
} from "../archives.fixtures.js";
import { readDistribution } from "../index.js";
import { PYPI } from "../pypi.js";

const index = PYPI;
const LICENSED = {
  [`${INFO}/METADATA`]: metadata("License-File: LICENSE\n"),
  [`${INFO}/licenses/LICENSE`]: "Terms",
};
const forPlatform = (tag) =>
  readWheel(
    { ...LICENSED, [`${INFO}/WHEEL`]: WHEEL.replace("any", tag) },
    { filename: `fern-1.0-py3-none-${tag}.whl`, index },
  );

test("PyPI's metadata rules come in place of plain validation", async () => {
  const info = metadata("Classifier: Nope\nLicense-Expression: Nope\n");
  expect(faults(await readSdist({ "PKG-INFO": info }, { index }))).toEqual([
    "error spdx/unknown-license",
    "error pypi/unknown-classifier",
  ]);
});

test.each([
  "any",
  "win_arm64",
  "manylinux_2_28_riscv64",
  "musllinux_1_2_aarch64",
  "macosx_10_9_universal2",
  "macosx_26_0_arm64",
  "linux_armv7l",
  "ios_13_0_arm64_iphoneos",
  "android_21_x86",
  "pyemscripten_2025_0_wasm32",
])("takes %s", async (tag) => {
  expect(faults(await forPlatform(tag))).toEqual([]);
});

test.each([
  "macosx_14_2_arm64",
  "macosx_16_0_arm64",
  "musllinux_1_2_ppc64",
  "manylinux1_aarch64",
  "freebsd_14_amd64",
])("refuses %s", async (tag) => {
  expect(faults(await forPlatform(tag))).toEqual(["error filename/pypi-platform"]);
});

test("a plain Linux wheel gets the usual way out", async () => {
  expect((await forPlatform("linux_x86_64")).diagnostics).toMatchObject([
    {
      message: 'PyPI takes no wheels for the platform "linux_x86_64"',
      hint: 'make a manylinux wheel of it with "auditwheel repair"',
    },
  ]);
});

test.each([
  [{}, "Fern-1.0-py3-none-any.whl", "filename/unnormalized-name"],
  [{}, "fern-1.0.0-py3-none-any.whl", "distribution/pypi-refused"],
  [
    { [`${INFO}/entry_points.txt`]: "[gui_scripts]\na b = fern:main\n" },
    undefined,
    "distribution/pypi-refused",
  ],
  [{ "fern/a": { method: 14 } }, undefined, "archive/pypi-refused"],
  [{ "fern/a": { flags: 0x808 } }, undefined, "archive/pypi-refused"],
])("what a publisher may do and PyPI refuses: %#", async (changes, filename, code) => {
  expect((await readWheel(changes, { filename, ...PUBLISHER })).ok).toBe(true);
  const errors = faults(await readWheel(changes, { filename, index })).filter((one) =>
    one.startsWith("error"),
  );
  expect(errors).toEqual([`error ${code}`]);
});

test("stray data is refused in a ZIP archive", async () => {
  const bytes = Buffer.concat([packZip(wheelMembers(LICENSED)), Buffer.from("junk")]);
  expect(faults(await readDistribution(bytes, { index }))).toEqual(["error archive/pypi-refused"]);
});

test("stray data in a tar archive, which PyPI takes, is still a warning", async () => {
  const bytes = Buffer.concat([gzipSync(packTar(sdistMembers())), Buffer.from("junk")]);
  expect(faults(await readDistribution(bytes, { index }))).toEqual(["warning archive/irregular"]);
});

test("a ZIP bomb, a sparse member and an egg are refused", async () => {
  expect(
    faults(await readWheel({ ...LICENSED, "fern/zeros": new Uint8Array(65 * 2 ** 20) }, { index })),
  ).toEqual(["error archive/pypi-refused"]);
  const sparse = packTarEntry(Buffer.from("pax"), "x", Buffer.from("22 GNU.sparse.major=1\n"));
  const sdist = gzipSync(Buffer.concat([sparse, packTar(sdistMembers())]));
  expect(faults(await readDistribution(sdist, { index }))).toEqual(["error archive/pypi-refused"]);
  const egg = packZip([{ name: "EGG-INFO/PKG-INFO", content: metadata() }]);
  expect(faults(await readDistribution(egg, { index }))).toEqual([
    "error distribution/pypi-refused",
  ]);
});

test("a file past the default size limit is a warning", async () => {
  const big = { content: new Uint8Array(101 * 2 ** 20), method: 0 };
  expect(faults(await readWheel({ ...LICENSED, "fern/big": big }, { index }))).toEqual([
    "warning archive/pypi-size",
  ]);
});

test.each([
  ["2.4", ["warning distribution/no-license-file"]],
  ["2.3", []],
])("a wheel of metadata %s without a license file", async (version, expected) => {
  const changes = { [`${INFO}/METADATA`]: metadata("", version) };
  expect(faults(await readWheel(changes, { index }))).toEqual(expected);
});
