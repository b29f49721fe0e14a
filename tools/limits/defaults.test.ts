import { afterAll, describe, expect, test } from "vitest";
import { bundle } from "./bundle.js";
import { PROBE, runProbe } from "./run-probe.js";

const MIB = 2 ** 20;
const GIB = 2 ** 30;
const SMALL_HEAP = 32;
/** Room for the text of one file of 64 MiB. */
const FILE_HEAP = 128;

const script = bundle(PROBE);
afterAll(script.remove);

const explode = (bomb, size, heap) => runProbe(script.file, { bomb, size }, heap, 280);
const limits = ({ codes }) => codes.filter((code) => code.endsWith("limit-exceeded"));
const slow = test.runIf(process.env.SLOW_TESTS);

test.each([
  ["METADATA", "metadata"],
  ["pyproject.toml", "toml"],
  ["METADATA.json", "json"],
  ["entry_points.txt", "entry-point"],
  ["readme", "pyproject"],
  ["METADATA in a wheel", "distribution"],
  ["PKG-INFO in an sdist", "distribution"],
  ["a license file in an sdist", "distribution"],
])("%s is read at 64 MiB, and refused past it", (bomb, area) => {
  expect(explode(bomb, 64 * MIB, FILE_HEAP).ok).toBe(true);
  expect(limits(explode(bomb, 64 * MIB + 1, SMALL_HEAP))).toEqual([`${area}/limit-exceeded`]);
});

test.each([
  ["select", (open, close) => `a; ${open("(")}os_name == 'a'${close(")")}`, "marker"],
  ["license", (open, close) => `${open("(")}MIT${close(")")}`, "spdx"],
  ["pyproject", (open, close) => `a = ${open("[")}${close("]")}`, "toml"],
  ["json", (open, close) => `${open("[")}${close("]")}`, "json"],
])("%s nests 100 deep, and no deeper", (work, make, area) => {
  const run = (repeat) =>
    limits(runProbe(script.file, { shape: [work, make(repeat, repeat), ""], count: 100_000 }, 64));
  expect(run((mark) => mark.repeat(100))).toEqual([]);
  expect(run((mark) => mark.repeat(101))).toEqual([`${area}/limit-exceeded`]);
  expect(run((mark) => `«${mark}»`)).toEqual([`${area}/limit-exceeded`]);
});

test("a group expands to a million requirements, and no more", () => {
  const run = (more) => {
    const includes = Array(1000).fill({ "include-group": "a" });
    const table = JSON.stringify({ g0: [...includes, ...more], a: Array(1000).fill("b") });
    return runProbe(script.file, { shape: ["group", table, ""], count: 0 }, SMALL_HEAP).codes;
  };
  expect(run([])).toEqual([]);
  expect(run(["c"])).toEqual(["group/limit-exceeded"]);
});

describe("archives", () => {
  test("a member that inflates past its declared size is cut off", () => {
    expect(explode("understated size", 64 * MIB, SMALL_HEAP).codes).toEqual(["archive/corrupt"]);
  });

  test("RECORD may have a million lines, and no more", () => {
    expect(limits(explode("lines in RECORD", 1_000_000, 256))).toEqual([]);
    expect(limits(explode("lines in RECORD", 1_000_001, SMALL_HEAP))).toEqual([
      "distribution/limit-exceeded",
    ]);
  });

  test("a large member is skipped without being held", () => {
    const { ok, peakMiB } = explode("zeros", 512 * MIB, SMALL_HEAP);
    expect(ok).toBe(true);
    expect(peakMiB).toBeLessThan(300);
  });

  test.each(["pax header", "long name"])("a vast %s is refused without being held", (bomb) => {
    const { codes, peakMiB } = explode(bomb, GIB, SMALL_HEAP);
    expect(codes).toEqual([expect.stringMatching(/^archive\//)]);
    expect(peakMiB).toBeLessThan(300);
  });

  test("a member that claims more than 16 GiB is refused at once", () => {
    expect(explode("claimed zeros", 16 * GIB, SMALL_HEAP).codes).toEqual(["archive/truncated"]);
    expect(explode("claimed zeros", 16 * GIB + 1, SMALL_HEAP).codes).toEqual([
      "archive/limit-exceeded",
    ]);
  });

  slow("an sdist that inflates to just under 16 GiB is read", () => {
    expect(explode("zeros", 16 * GIB - 16 * MIB, SMALL_HEAP).ok).toBe(true);
  });

  slow("an sdist that inflates to just over 16 GiB is refused", () => {
    expect(explode("zeros", 16 * GIB, SMALL_HEAP).codes).toEqual(["archive/limit-exceeded"]);
  });

  slow("a million members are read", () => {
    expect(explode("members", 1_000_000, 256).ok).toBe(true);
  });

  slow("one more is refused", () => {
    expect(explode("members", 1_000_001, 256).codes).toEqual(["archive/limit-exceeded"]);
  });
});
