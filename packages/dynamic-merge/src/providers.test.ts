import fc from "fast-check";
import { expect, test } from "vitest";
import { patternProvider, pinProvider, resolveDynamic } from "./index.js";

const run = (provider) => provider.provide(provider.settings, {});
const find = (settings, content) =>
  run(patternProvider({ file: "./a.py", ...settings }, new Map([["a.py", content]])));
const installed = new Map([
  ["Torch", "2.8.0+cpu"],
  ["old", "2011h"],
]);

test.each([
  [{}, "# __version__ = \"0\"\r\n__version__: str = '1.2'\r\n", { version: "1.2" }],
  [{}, new TextEncoder().encode('\ufeffVERSION="3"'), { version: "3" }],
  [{}, "__version__ = version = '1.2'  # generated", { version: "1.2" }],
  [{}, "version = __version__ = '1.2'", { version: "1.2" }],
  [{ pattern: "^(v|ver) (?P<value>.+)$" }, "x\r\nver 1.2\r\ny", { version: "1.2" }],
  [{ pattern: "\\d[\\d.]*" }, "is 1.2 now", { version: "1.2" }],
  [{ key: "description", pattern: '"""(.+)"""' }, '"""A fern."""', { description: "A fern." }],
])("%j finds its value", async (settings, content, value) => {
  expect(await find(settings, content)).toEqual({ ok: true, value, diagnostics: [] });
});

test.each([
  [
    { pattern: "(" },
    "invalid-settings",
    'the pattern for "version", "(", is not a valid regular expression',
  ],
  [{ key: "readme" }, "invalid-settings", '"readme" cannot be found by a pattern'],
  [{ key: "license" }, "invalid-settings", 'finding "license" needs a string for "pattern"'],
  [{ file: "b.py" }, "value-not-found", 'there is no file "b.py" to read "version" from'],
  [
    { pattern: "(x)?a" },
    "value-not-found",
    '"./a.py" has no value for "version" that matches "(x)?a"',
  ],
  [
    { pattern: "^(a+)+$" },
    "value-not-found",
    '"./a.py" has no value for "version" that matches "^(a+)+$"',
  ],
])("%j finds none", async (settings, code, message) => {
  expect((await find(settings, `${"a".repeat(5000)}!`)).diagnostics).toMatchObject([
    { code: `dynamic/${code}`, message },
  ]);
});

test("a string that is only part of the version is not taken for it", async () => {
  expect((await find({}, "__version__ = '1.2' + '.dev0'")).diagnostics).toMatchObject([
    { code: "dynamic/value-not-found" },
  ]);
});

test("no settings make a shipped provider throw", async () => {
  const patterns = fc.string({ unit: fc.constantFrom(..."a(?P<>)[]\\*+{1,}|^$") });
  const loose = fc.dictionary(
    fc.constantFrom("key", "file", "pattern", "pins", "extra"),
    fc.oneof(fc.anything(), patterns, fc.array(patterns)),
  );
  const settings = fc.oneof(
    fc.anything(),
    loose,
    patterns.map((pattern) => ({ file: "a", pattern })),
  );
  await fc.assert(
    fc.asyncProperty(settings, async (given) => {
      for (const provider of [
        patternProvider(given, new Map([["a", "a1"]])),
        pinProvider(given, installed),
      ]) {
        const { ok, diagnostics } = await run(provider);
        expect(ok).toBe(diagnostics.length === 0);
      }
    }),
  );
});

test("pins are filled from the installed versions", () => {
  const pins = [
    "torch=={exact}",
    "TORCH[x]>={public}; os_name == 'nt'",
    "torch~={major}.{minor}.{patch}",
  ];
  expect(run(pinProvider({ pins }, installed)).value).toEqual({
    dependencies: ["torch==2.8.0+cpu", "TORCH[x]>=2.8.0; os_name == 'nt'", "torch~=2.8.0"],
  });
});

test("pins can go to an extra, which then varies", async () => {
  const project = { name: "a", version: "1", dynamic: ["optional-dependencies"] };
  const { value } = await resolveDynamic(project, [
    pinProvider({ pins: ["torch=={public}"], extra: "ml" }, installed),
  ]);
  expect(value).toEqual({
    project: { name: "a", version: "1", "optional-dependencies": { ml: ["torch==2.8.0"] } },
    dynamic: ["Requires-Dist", "Provides-Extra"],
  });
});

test("each pin that fails is reported where its key is listed", async () => {
  const provider = pinProvider(
    { pins: ["numpy=={exact}", "old=={exact}", "torch>={exact}"] },
    installed,
  );
  const { diagnostics } = await resolveDynamic(
    { name: "a", version: "1", dynamic: ["dependencies"] },
    [provider],
  );
  expect(diagnostics.map(({ message }) => message)).toEqual([
    'cannot pin "numpy=={exact}" in "dependencies": "numpy" is not installed',
    'cannot pin "old=={exact}" in "dependencies": "old" has the invalid version "2011h"',
    'cannot pin "torch>={exact}" in "dependencies": "torch>=2.8.0+cpu" is not a valid requirement',
  ]);
  expect(diagnostics[0].path).toEqual(["project", "dynamic", 0]);
});
