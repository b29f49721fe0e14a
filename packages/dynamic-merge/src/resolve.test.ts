import { expect, test, vi } from "vitest";
import { resolveDynamic } from "./index.js";
import { metadata, problems } from "./projects.fixtures.js";

const base = { name: "quillfern", version: "1.0" };
const giving = (values, varies = []) => ({
  keys: Object.keys(values),
  varies,
  provide: vi.fn(() => values),
});
const partial = { ...base, dependencies: ["torch"], dynamic: ["dependencies"] };

test("providers run in order, each with its settings and a copy of the project so far", async () => {
  const result = await resolveDynamic({ name: "a", dynamic: ["version", "description"] }, [
    {
      keys: ["version"],
      settings: "1.2",
      async provide(version, project) {
        project.name = "changed";
        return { version };
      },
    },
    {
      keys: ["description"],
      provide: (_, { name, version, dynamic }) => ({
        description: `${name} ${version} ${dynamic}`,
      }),
    },
  ]);
  expect(result).toStrictEqual({
    ok: true,
    value: {
      project: { name: "a", version: "1.2", description: "a 1.2 description" },
      dynamic: [],
    },
    diagnostics: [],
  });
});

test("only the fields of keys that vary are Dynamic, and 2.6 needs a fixed part", async () => {
  const project = {
    ...base,
    scripts: {},
    dynamic: ["readme", "dependencies", "keywords", "scripts"],
  };
  const provider = giving({ readme: "README.md", dependencies: ["a"], keywords: [], scripts: {} }, [
    "readme",
    "dependencies",
    "scripts",
  ]);
  const { value } = await resolveDynamic(project, [provider]);
  expect(value.dynamic).toEqual(["Description", "Description-Content-Type", "Requires-Dist"]);
  expect(value).not.toHaveProperty("metadataVersion");
  const both = await resolveDynamic(project, [giving({ dependencies: ["b"] }), provider]);
  expect(both.value.metadataVersion).toBe("2.6");
});

test("an sdist gets no value that varies", async () => {
  const pins = giving({ dependencies: ["torch==2.8"] }, ["dependencies"]);
  const { value } = await resolveDynamic(partial, [pins, giving({ dependencies: ["a"] })], {
    target: "sdist",
  });
  expect(value).toEqual({
    project: { ...base, dependencies: ["torch", "a"] },
    dynamic: ["Requires-Dist"],
    metadataVersion: "2.6",
  });
  expect(pins.provide).not.toHaveBeenCalled();
});

test("from a partial field, the sdist's values come first and only what varies is computed", async () => {
  const sdist = metadata(
    "2.6",
    "Dynamic: Requires-Dist",
    "Requires-Dist: torch",
    "Requires-Dist: a",
    "Requires-Dist: b",
  );
  const fixed = giving({ dependencies: ["a", "b"] });
  const { value } = await resolveDynamic(
    partial,
    [giving({ dependencies: ["b", "c"] }, ["dependencies"]), fixed],
    { sdist },
  );
  expect(value.project).toEqual({ ...base, dependencies: ["torch", "a", "b", "c"] });
  expect(fixed.provide).not.toHaveBeenCalled();
});

test("static fields come back in project form, and their providers are not called", async () => {
  const values = {
    version: "1.0",
    description: "A fern",
    readme: { text: "# Hello\n", "content-type": "text/markdown" },
    "requires-python": ">=3.9",
    license: "MIT",
    "license-files": ["LICENSE", "my notes/a?1?.txt"],
    authors: [{ name: "Ann" }, { name: "Fern, Ltd." }, { name: "Bo", email: "b@example.com" }],
    maintainers: undefined,
    keywords: ["a", "b"],
    classifiers: ["Typing :: Typed"],
    urls: { Docs: "https://example.com" },
    dependencies: ["a", "b; extra == 'x' or extra == 'y-z'"],
    "optional-dependencies": { x: ['c>=1; os_name == "nt" or os_name == "java"', "d"], "y-z": [] },
    "import-names": [],
    "import-namespaces": ["ns"],
  };
  const sdist = metadata(
    "2.5",
    "Summary: A fern",
    "Description-Content-Type: text/markdown",
    "Requires-Python: >=3.9",
    "License-Expression: MIT",
    "License-File: LICENSE",
    "License-File: my notes/a[1].txt",
    'Author: Ann, "Fern, Ltd."',
    "Author-email: Bo <b@example.com>",
    "Keywords: a,b",
    "Classifier: Typing :: Typed",
    "Project-URL: Docs, https://example.com",
    "Requires-Dist: a",
    "Requires-Dist: b; extra == 'x' or extra == 'y-z'",
    "Requires-Dist: c>=1; (os_name == 'nt' or os_name == 'java') and extra == 'x'",
    "Requires-Dist: d; 'X' == extra",
    "Provides-Extra: x",
    "Provides-Extra: y_z",
    "Import-Name: ",
    "Import-Namespace: ns",
    "",
    "# Hello",
  );
  const provider = giving(values, ["dependencies"]);
  const result = await resolveDynamic(
    { name: "QuillFern", dynamic: Object.keys(values) },
    [provider],
    { sdist },
  );
  expect(result).toEqual({
    ok: true,
    value: { project: { name: "QuillFern", ...values }, dynamic: [] },
    diagnostics: [],
  });
  expect(provider.provide).not.toHaveBeenCalled();
});

test("static entries are not doubled by the sdist's spelling of them", async () => {
  const values = {
    authors: [{ name: "Fern, Ltd." }, { name: "Bo" }],
    keywords: ["a, b"],
    dependencies: ["a; extra == 'x'"],
    "optional-dependencies": { X: ["b (>=1.0)"] },
  };
  const sdist = metadata(
    "2.4",
    "Author: Fern, Ltd., Bo",
    "Keywords: a, b",
    'Requires-Dist: a; extra == "x"',
    'Requires-Dist: b>=1.0; extra == "x"',
    "Provides-Extra: x",
  );
  const { value } = await resolveDynamic({ ...base, ...values, dynamic: Object.keys(values) }, [], {
    sdist,
  });
  expect(value.project).toEqual({ ...base, ...values });
});

test.each([
  [
    "authors",
    ["Dynamic: Author", "Author: Old", "Author-email: a@example.com"],
    [{ name: "New" }, { email: "b@example.com" }],
    [{ email: "a@example.com" }, { name: "New" }],
  ],
  [
    "optional-dependencies",
    ["Dynamic: Requires-Dist", "Provides-Extra: x", "Provides-Extra: z"],
    { x: ["a"], y: ["b"] },
    { x: ["a"], z: [] },
  ],
  ["optional-dependencies", ["Dynamic: Provides-Extra"], { x: ["a"] }, { x: [] }],
  [
    "readme",
    ["Dynamic: Description", "Description-Content-Type: text/plain"],
    "a.md",
    { file: "a.md", "content-type": "text/plain" },
  ],
  ["license", ["Dynamic: License-Expression", "License: Mine"], "MIT", { text: "Mine" }],
  ["scripts", [], { a: "m:f" }, { a: "m:f" }],
])("%s from an sdist with %j", async (key, lines, provided, resolved) => {
  const sdist = metadata("2.4", ...lines);
  const { value } = await resolveDynamic(
    { ...base, dynamic: [key] },
    [giving({ [key]: provided })],
    { sdist },
  );
  expect(value.project).toEqual({ ...base, [key]: resolved });
});

test("an sdist below 2.2 settles only the version", async () => {
  const { value } = await resolveDynamic(
    { name: "quillfern", dynamic: ["version", "description"] },
    [giving({ version: "9", description: "new" })],
    { sdist: metadata("2.1", "Summary: old") },
  );
  expect(value.project).toEqual({ ...base, description: "new" });
});

const throwing = (thrown) => ({ keys: ["version"], provide: () => Promise.reject(thrown) });
const returning = (value) => ({ keys: ["version"], provide: () => value });

test.each([
  [[], "not-provided", '"version" is dynamic, but nothing provides it'],
  [[returning({})], "not-provided", '"version" is dynamic, but nothing provides it'],
  [
    [returning({ version: undefined })],
    "not-provided",
    '"version" is dynamic, but nothing provides it',
  ],
  [[throwing(new Error("no tag"))], "provider-failed", 'the provider of "version" threw: "no tag"'],
  [
    [throwing(Object.create(null))],
    "provider-failed",
    'the provider of "version" threw: it gave no message',
  ],
  [[returning("1.0")], "provider-failed", 'the provider of "version" returned no table'],
  [
    [returning({ ok: false, diagnostics: [] })],
    "provider-failed",
    'the provider of "version" failed',
  ],
  [
    [returning({ version: "1", urls: {} })],
    "provider-failed",
    'the provider of "version" returned "urls", which it does not declare',
  ],
  [
    [returning({ version: 1 })],
    "invalid-type",
    'the provided value of "version" has the wrong type',
  ],
  [
    [giving({ version: "1" }), giving({ version: "2" })],
    "entry-changed",
    '"version" is provided twice, as "1" and as "2"',
  ],
  [
    [giving({ version: "1" }, ["version"])],
    "version-varies",
    '"version" cannot differ between an sdist and its wheels',
  ],
])("%#: one diagnostic names the key", async (providers, code, message) => {
  const { ok, diagnostics } = await resolveDynamic({ name: "a", dynamic: ["version"] }, providers);
  expect(ok).toBe(false);
  expect(diagnostics).toMatchObject([
    { code: `dynamic/${code}`, message, path: ["project", "dynamic", 0] },
  ]);
});

test("one call reports all that is wrong", async () => {
  const options = { extensible: ["urls"], sdist: { ...metadata("2.4"), name: "other" } };
  expect(problems(await resolveDynamic(partial, [giving({ keywords: [] })], options))).toEqual([
    ["dynamic/cannot-extend", ["project", "dynamic", 0]],
    ["dynamic/other-project", ["project", "name"]],
    ["dynamic/not-listed", ["project"]],
    ["dynamic/not-provided", ["project", "dynamic", 0]],
  ]);
});

test.each([
  ["1.0.0", []],
  ["2.0", ["dynamic/other-project"]],
])("an sdist of version %s beside the static version 1.0", async (version, expected) => {
  const sdist = { metadataVersion: "2.4", name: "fern", version };
  const { diagnostics } = await resolveDynamic({ name: "fern", version: "1.0" }, [], { sdist });
  expect(diagnostics.map(({ code }) => code)).toEqual(expected);
});

test("an sdist's description without a content type gets the spec's default", async () => {
  const sdist = { metadataVersion: "2.4", name: "fern", version: "1.0", description: "Fronds" };
  const project = { name: "fern", version: "1.0", dynamic: ["readme"] };
  expect((await resolveDynamic(project, [], { sdist })).value.project.readme).toEqual({
    text: "Fronds",
    "content-type": "text/x-rst",
  });
});
