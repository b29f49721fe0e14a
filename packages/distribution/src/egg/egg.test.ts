import { expect, test } from "vitest";
import { faults, messages, metadata, packZip } from "../archives.fixtures.js";
import { readDistribution } from "../index.js";

const readEgg = (requires, more = "", options = {}) =>
  readDistribution(
    packZip([
      { name: "fern.py" },
      { name: "EGG-INFO/PKG-INFO", content: metadata(more, "2.1") },
      { name: "EGG-INFO/requires.txt", content: requires },
    ]),
    { filename: "fern-1.0-py2.7.egg", ...options },
  );

test("the sections of requires.txt become markers", async () => {
  const { value, diagnostics } = await readEgg(
    '# note\r\nmoss>=1 # why\r\n\r\n[:os_name=="nt"]\nbark\n[Dev_Tools]\nsap\n[empty]\n[x:os_name=="a" or os_name=="b"]\nleaf @ https://example.org/l.zip#sha1=0\n',
  );
  expect(diagnostics).toEqual([]);
  expect(value).toMatchObject({ kind: "egg", imports: { importNames: ["fern"] } });
  expect(value.metadata.providesExtra).toEqual(["dev-tools", "empty", "x"]);
  expect(value.metadata.requiresDist).toEqual([
    "moss>=1",
    'bark; os_name == "nt"',
    'sap; extra == "dev-tools"',
    'leaf @ https://example.org/l.zip#sha1=0 ; (os_name == "a" or os_name == "b") and extra == "x"',
  ]);
});

test("Requires-Dist wins over requires.txt", async () => {
  expect((await readEgg("moss\n", "Requires-Dist: bark\n")).value.metadata.requiresDist).toEqual([
    "bark",
  ]);
});

test("a bad heading does not make its lines unconditional", async () => {
  const result = await readEgg("moss\n[tests\nbark\n");
  expect(result.value.metadata.requiresDist).toEqual(["moss"]);
  expect(result.diagnostics).toMatchObject([
    {
      code: "distribution/invalid-requires",
      file: "EGG-INFO/requires.txt",
      span: { start: 5, end: 11 },
    },
  ]);
});

test("a bad line is reported at its place, and the others are kept", async () => {
  const result = await readEgg("moss\nbark ?\n");
  expect([result.ok, result.value.metadata.requiresDist]).toEqual([false, ["moss"]]);
  expect(result.diagnostics[0].span.start).toBe(10);
});

test("a heading repeated for each line cannot grow past maxBytes", async () => {
  const result = await readEgg(`[${"x".repeat(100)}]\n${"a\n".repeat(100)}`, "", {
    maxBytes: 1000,
  });
  expect(faults(result)).toEqual(["error distribution/limit-exceeded"]);
  expect(messages(result)).toEqual(["the requirements are larger than maxBytes (1000)"]);
});
