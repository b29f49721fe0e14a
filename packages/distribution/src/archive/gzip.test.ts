import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import {
  faults,
  flip,
  joinBytes,
  messages,
  noise,
  packSdist,
  packTar,
  sdistMembers,
} from "../archives.fixtures.js";
import { readDistribution } from "../index.js";
import { gunzip } from "./gzip.js";
import { READ_SIZE, toRangeSource } from "./source.js";

const tar = packTar(sdistMembers());
const sdist = gzipSync(tar);
const head = gzipSync(tar.subarray(0, 1024));
const rest = gzipSync(tar.subarray(1024));
const zeros = (count) => Buffer.alloc(count);

async function inflate(bytes) {
  const chunks = [];
  for await (const chunk of gunzip(toRangeSource(bytes))) chunks.push(chunk);
  return Buffer.concat(chunks);
}

test("members of any size, with any padding, inflate to their contents in order", async () => {
  const size = fc.oneof(fc.nat(20), fc.nat(300_000), fc.constantFrom(65_535, 65_536, 65_537));
  const member = fc.record({ size, make: fc.constantFrom(noise, zeros), padding: size });
  await fc.assert(
    fc.asyncProperty(fc.array(member, { minLength: 1, maxLength: 4 }), async (members) => {
      const contents = members.map(({ size, make }) => make(size));
      const parts = members.flatMap(({ padding }, n) => [gzipSync(contents[n]), zeros(padding)]);
      expect((await inflate(joinBytes(...parts))).equals(joinBytes(...contents))).toBe(true);
    }),
    { numRuns: 40 },
  );
});

test("a read may end at any byte of a member", async () => {
  const member = gzipSync("ab".repeat(50));
  for (let inside = 0; inside <= member.length; inside++) {
    const padding = zeros(READ_SIZE - member.length - inside);
    expect(`${await inflate(joinBytes(member, padding, member, member))}`).toBe("ab".repeat(150));
  }
});

test.each([
  ["several members", [head, rest]],
  ["empty members", [gzipSync(""), head, gzipSync(""), rest, gzipSync("")]],
  ["zeros between its members", [head, zeros(9), rest]],
  ["zeros at its end", [sdist, zeros(10_240)]],
])("an sdist with %s reads as the plain one does", async (_, parts) => {
  expect(await readDistribution(joinBytes(...parts))).toEqual({
    ok: true,
    value: (await readDistribution(sdist)).value,
    diagnostics: [],
  });
});

test.each([
  ["text", [sdist, "junk\n"]],
  ["one byte", [sdist, "\n"]],
  ["text behind zeros", [sdist, zeros(9), "junk"]],
  ["a megabyte", [sdist, noise(1e6)]],
  ["only the header of a member", [sdist, rest.subarray(0, 10)]],
  ["text, after several members", [head, rest, "junk"]],
  ["text, in a large file", [packSdist(sdistMembers({ "big.bin": noise(2e6) })), "junk"]],
])("stray data after the gzip stream is a warning: %s", async (_, parts) => {
  const result = await readDistribution(joinBytes(...parts));
  expect(faults(result)).toEqual(["warning archive/irregular"]);
  expect(messages(result)[0]).toContain("data after its gzip stream");
  expect(result.value.metadata.name).toBe("fern");
});

test("a member that hides behind zeros is seen", async () => {
  const hidden = packSdist(sdistMembers({ "setup.py": "" }));
  const result = await readDistribution(joinBytes(sdist, zeros(1), hidden));
  expect(faults(result)).toEqual(["warning archive/irregular"]);
  expect(messages(result)[0]).toContain("data after its end marker");
});

test.each([
  ["a wrong checksum", flip(rest, rest.length - 6), "is corrupt: incorrect data check"],
  ["a wrong size", flip(rest, rest.length - 2), "is corrupt: incorrect length check"],
  ["a wrong header", flip(rest, 1), "is corrupt: incorrect header check"],
  ["no end", rest.subarray(0, -1), "is cut short: its gzip stream does not end"],
])("a later member with %s is an error if the tar archive needs it", async (_, broken, message) => {
  const result = await readDistribution(joinBytes(head, broken));
  expect(result.ok).toBe(false);
  expect(messages(result)).toEqual([expect.stringContaining(message)]);
});

test.each([
  ["output", gzipSync(zeros(1e6))],
  ["empty members", joinBytes(...Array(20).fill(gzipSync("")))],
  ["padding", joinBytes(gzipSync(""), zeros(10 * READ_SIZE))],
])("the caller's timers run during a long stretch of %s", async (_, bytes) => {
  let now = 0;
  const clock = vi.spyOn(Date, "now").mockImplementation(() => {
    now += 20;
    return now;
  });
  onTestFinished(() => clock.mockRestore());
  const timer = vi.fn();
  setTimeout(timer);
  await inflate(bytes);
  expect(timer).toHaveBeenCalled();
});
