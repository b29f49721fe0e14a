import { randomBytes } from "node:crypto";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  counting,
  faults,
  flip,
  INFO,
  joinBytes,
  messages,
  metadata,
  noise,
  packSdist,
  packTar,
  packZip,
  readSdist,
  readWheel,
  SDIST_NAME,
  sdistMembers,
  WHEEL_NAME,
  wheelMembers,
} from "../archives.fixtures.js";
import { readDistribution } from "../index.js";

const wheel = packZip(wheelMembers());
const sdist = packSdist(sdistMembers());
const METADATA = `${INFO}/METADATA`;

describe.each([
  ["wheel", wheel],
  ["sdist", sdist],
])("a %s", (kind, bytes) => {
  test("reads alike from every kind of source, without a name", async () => {
    const sources = [bytes, new Uint8Array(bytes).buffer, new Blob([bytes]), counting(bytes)];
    const [first, ...others] = await Promise.all(sources.map((one) => readDistribution(one)));
    expect(first).toMatchObject({ ok: true, value: { kind }, diagnostics: [] });
    expect(others).toEqual([first, first, first]);
  });

  test("cut anywhere is reported as truncated", async () => {
    for (let length = 2; length < bytes.length; length += 7) {
      expect(faults(await readDistribution(bytes.subarray(0, length)))).toEqual([
        "error archive/truncated",
      ]);
    }
  });

  test("with changed bytes never throws, and never gives other metadata", async () => {
    const expected = (await readDistribution(bytes)).value.metadata;
    const edits = fc.array(fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)), {
      minLength: 1,
      maxLength: 3,
    });
    await fc.assert(
      fc.asyncProperty(edits, async (changes) => {
        const changed = Uint8Array.from(bytes);
        for (const [at, byte] of changes) changed[at] = byte;
        const { ok, value, diagnostics } = await readDistribution(changed);
        if (ok) expect(value.metadata).toEqual(expected);
        else expect(diagnostics.some(({ severity }) => severity === "error")).toBe(true);
      }),
    );
  });

  test("whose source fails, at any read, says so", async () => {
    for (const good of [0, 1]) {
      let reads = 0;
      const read = (offset, length) =>
        reads++ < good
          ? bytes.subarray(offset, offset + length)
          : Promise.reject(new Error("offline"));
      expect(messages(await readDistribution({ size: bytes.length, read }))).toEqual([
        "the archive could not be read: offline",
      ]);
    }
    const short = { size: bytes.length, read: () => new Uint8Array(1) };
    expect(faults(await readDistribution(short))).toEqual(["error distribution/unreadable"]);
  });

  test("is held to maxMembers and maxBytes", async () => {
    expect(messages(await readDistribution(bytes, { maxMembers: 1 }))).toEqual([
      "the archive has more members than maxMembers (1)",
    ]);
    expect(messages(await readDistribution(bytes, { maxBytes: 20 }))[0]).toMatch(
      /\(46 bytes\) is larger than maxBytes \(20\)$/,
    );
  });
});

test("a File brings its name", async () => {
  expect(faults(await readDistribution(new File([wheel], "moss-1.0-py3-none-any.whl")))).toEqual([
    "warning filename/mismatch",
  ]);
});

test.each([
  ["", "the file is empty"],
  ["BZh91AY&SY", "the file is compressed with bzip2, which is not supported"],
  ["\n<!DOCTYPE html>", "the file is a web page, not an archive"],
  ["version https://git-lfs.github.com/spec/v1", "the file is a Git LFS pointer, not an archive"],
  [metadata(), "the file is neither a ZIP nor a tar archive"],
  [gzipSync("text".repeat(500)), "the file is compressed with gzip, but holds no tar archive"],
])("what is no archive is named: %#", async (content, message) => {
  expect((await readDistribution(Buffer.from(content))).diagnostics).toMatchObject([
    { code: "archive/unknown-format", message },
  ]);
});

test.each([
  [packZip(sdistMembers()), SDIST_NAME],
  [packTar(sdistMembers()), SDIST_NAME],
  [packSdist(wheelMembers()), WHEEL_NAME],
])("a mislabelled archive still reads: %#", async (bytes, filename) => {
  expect(faults(await readDistribution(bytes, { filename }))).toEqual([
    "warning archive/mislabelled",
  ]);
});

describe("ZIP", () => {
  test("a large member is not read", async () => {
    const source = counting(
      packZip(wheelMembers({ "fern/big": { content: randomBytes(8e6), method: 0 } })),
    );
    expect(faults(await readDistribution(source))).toEqual([]);
    expect(source.bytesRead).toBeLessThan(80_000);
  });

  test("ZIP64 reads as the plain form does", async () => {
    expect(await readDistribution(packZip(wheelMembers(), true))).toEqual(
      await readDistribution(wheel),
    );
  });

  test("a member past those that are kept is found again", async () => {
    const many = Array.from({ length: 2100 }, (_, n) => ({
      name: `${INFO}/sboms/${n}`,
      method: 0,
    }));
    const result = await readDistribution(packZip([...many, ...wheelMembers()]), {
      metadataOnly: true,
    });
    expect(result.value.metadata.name).toBe("fern");
  });

  test("a wrong checksum is not read past", async () => {
    const bytes = packZip(wheelMembers({ [METADATA]: { content: metadata(), method: 0 } }));
    const result = await readDistribution(flip(bytes, bytes.indexOf("Name: fern") + 6));
    expect(messages(result)).toEqual([`"${METADATA}" is corrupt: invalid crc32`]);
  });

  test("a member that inflates past its stated size is stopped", async () => {
    const bytes = packZip([{ name: METADATA, content: metadata("\n".repeat(1e7)) }]);
    bytes.writeUInt32LE(46, 22);
    bytes.writeUInt32LE(46, bytes.lastIndexOf("PK\x01\x02") + 24);
    expect(faults(await readDistribution(bytes, { metadataOnly: true }))).toEqual([
      "error archive/corrupt",
    ]);
  });

  test("a local header that names another file is refused", async () => {
    const bytes = packZip([{ name: METADATA, content: metadata() }]);
    expect(faults(await readDistribution(flip(bytes, 30), { metadataOnly: true }))).toEqual([
      "error archive/corrupt",
    ]);
  });

  test.each([
    [{ "fern/a.py": { flags: 1 } }, ["error archive/encrypted"]],
    [
      { [METADATA]: { content: metadata(), method: 12 } },
      ["error archive/unsupported-compression"],
    ],
    [{ "fern/a.py": { method: 12 } }, []],
  ])("%j", async (changes, expected) => {
    expect(faults(await readWheel(changes))).toEqual(expected);
  });

  test.each([[joinBytes("#!/bin/sh\n", wheel)], [joinBytes(wheel, "junk")]])(
    "stray data is a warning: %#",
    async (bytes) => {
      expect(faults(await readDistribution(bytes))).toEqual(["warning archive/irregular"]);
    },
  );
});

describe("tar", () => {
  const padded = (changes) => packSdist(sdistMembers({ "big.bin": noise(2e6), ...changes }));

  test.each(["pax", "gnu"])("%s long names", async (format) => {
    const name = `${"é".repeat(80)}/terms`;
    const members = sdistMembers({
      [name]: "MIT",
      "PKG-INFO": metadata(`License-File: ${name}\n`),
    });
    const { value } = await readDistribution(gzipSync(packTar(members, format)));
    expect(value.licenseFiles).toEqual([
      { file: `fern-1.0/${name}`, declaredAs: name, text: "MIT" },
    ]);
  });

  test.each([
    ["vendor/a/LICENSE", 1],
    ["legal/terms.html", 2],
  ])("the license file %s before PKG-INFO takes %i passes", async (name, passes) => {
    const source = counting(
      padded({ [name]: "MIT", "PKG-INFO": metadata(`License-File: ${name}\n`) }),
    );
    expect((await readDistribution(source)).value.licenseFiles[0].text).toBe("MIT");
    expect(Math.round(source.bytesRead / source.size)).toBe(passes);
  });

  test("skipping a member does not lose one that follows, wherever the chunks end", async () => {
    const sizes = fc.array(fc.oneof(fc.nat(600), fc.nat(40_000)), { maxLength: 8 });
    await fc.assert(
      fc.asyncProperty(sizes, async (lengths) => {
        const files = lengths.map((size, n) => [
          n % 2 ? `LICENSE${n}` : `${n}.py`,
          "a".repeat(size),
        ]);
        const { value } = await readSdist(Object.fromEntries(files));
        expect(value.licenseFiles.map(({ text }) => text.length)).toEqual(
          lengths.filter((_, n) => n % 2),
        );
      }),
    );
  });

  test("metadataOnly stops at the right PKG-INFO", async () => {
    const source = counting(packSdist(sdistMembers({ "big.bin": noise(16e6) }).toReversed()));
    expect((await readDistribution(source, { filename: SDIST_NAME, metadataOnly: true })).ok).toBe(
      true,
    );
    expect(source.bytesRead).toBeLessThan(4e6);
  });

  test("maxInflatedBytes holds for one member and for all", async () => {
    for (const size of [3000, 30_000]) {
      const result = await readSdist(
        { a: "a".repeat(size), b: "b".repeat(size) },
        { maxInflatedBytes: 5000 },
      );
      expect(messages(result)).toEqual([
        "the archive inflates to more than maxInflatedBytes (5000)",
      ]);
    }
  });

  test("long names count against maxMembers", async () => {
    const result = await readSdist({ ["a".repeat(2e6)]: "" }, { maxMembers: 10 });
    expect(faults(result)).toEqual(["error archive/limit-exceeded"]);
  });

  test("data after the end marker is a warning", async () => {
    const bytes = gzipSync(joinBytes(packTar(sdistMembers()), "junk"));
    expect(faults(await readDistribution(bytes))).toEqual(["warning archive/irregular"]);
  });

  test("a wrong checksum, of the stream or of a header, is corruption", async () => {
    const tar = packTar(sdistMembers({ a: "a".repeat(1e5) }));
    for (const bytes of [
      flip(sdist, sdist.length - 6),
      gzipSync(flip(tar, 1024)),
      gzipSync(flip(tar, tar.length - 2048)),
    ]) {
      expect(faults(await readDistribution(bytes))).toEqual(["error archive/corrupt"]);
    }
  });

  test("a whole gzip stream of half a tar archive is truncated", async () => {
    const tar = packTar(sdistMembers({ a: "a".repeat(5000) }));
    for (const length of [520, 3000]) {
      expect(faults(await readDistribution(gzipSync(tar.subarray(0, length))))).toEqual([
        "error archive/truncated",
      ]);
    }
  });
});
