import fc from "fast-check";
import { expect, test } from "vitest";
import { mergeDynamic } from "./index.js";
import { extensibleValues, objectsOf, problems } from "./projects.fixtures.js";

const base = { name: "quillfern", version: "1.0" };
const extend = (key, present, added) =>
  mergeDynamic({ ...base, [key]: present, dynamic: [key] }, { [key]: added });

test("provided keys leave dynamic, which goes once it is empty", () => {
  const first = mergeDynamic({ name: "a", dynamic: ["version", "readme"] }, { version: "1.2" });
  expect(first).toEqual({
    ok: true,
    value: { name: "a", version: "1.2", dynamic: ["readme"] },
    diagnostics: [],
  });
  expect(mergeDynamic(first.value, { readme: undefined }).value).toStrictEqual({
    name: "a",
    version: "1.2",
  });
});

test("the version cannot be provided as none", () => {
  const project = { name: "a", dynamic: ["version"] };
  expect(mergeDynamic(project, { version: undefined }).value).toEqual(project);
});

test.each([
  ["dependencies", ["a>=1.0"], ["b", "A (>=1)", "a==2"], ["a>=1.0", "b", "a==2"]],
  [
    "authors",
    [{ name: "Ann" }],
    [{ name: "Ann" }, { name: "Bo" }],
    [{ name: "Ann" }, { name: "Bo" }],
  ],
  ["import-names", ["a; private"], ["a;private", "b"], ["a; private", "b"]],
  ["scripts", { a: "m:f" }, { a: "m : f", b: "m:g" }, { a: "m:f", b: "m:g" }],
  [
    "optional-dependencies",
    { X_y: ["a"] },
    { "x-y": ["b"], Z: ["c"], z: ["d"] },
    { X_y: ["a", "b"], Z: ["c", "d"] },
  ],
  [
    "entry-points",
    { g: { a: "m" } },
    { g: { b: "n" }, h: { a: "o" } },
    { g: { a: "m", b: "n" }, h: { a: "o" } },
  ],
])("%s gains what is new", (key, present, added, merged) => {
  expect(extend(key, present, added)).toEqual({
    ok: true,
    value: { ...base, [key]: merged },
    diagnostics: [],
  });
});

test("a change is refused and named, and the rest is merged", () => {
  expect(extend("entry-points", { g: { a: "m" } }, { g: { a: "n", b: "o" } })).toEqual({
    ok: false,
    value: { ...base, "entry-points": { g: { a: "m", b: "o" } } },
    diagnostics: [
      {
        code: "dynamic/entry-changed",
        severity: "error",
        message: '"project.entry-points.g.a" has "m", which cannot become "n"',
        hint: "a build can only add entries; remove this one to let the build provide it",
        path: ["project", "entry-points", "g", "a"],
      },
    ],
  });
  expect(problems(extend("import-names", ["a", "b"], ["b; private"]))).toEqual([
    ["dynamic/entry-changed", ["project", "import-names", 1]],
  ]);
});

test("a key that dynamic does not list cannot be provided", () => {
  const result = mergeDynamic(base, {
    version: "2",
    keywords: ["a"],
    verison: "2",
    urls: undefined,
  });
  expect(result.value).toEqual(base);
  expect(result.diagnostics.map(({ message, hint, path }) => [message, hint, path])).toEqual([
    [
      '"version" is provided, but "dynamic" does not list it',
      'remove its static value, and add "version" to "dynamic"',
      ["project", "version"],
    ],
    [
      '"keywords" is provided, but "dynamic" does not list it',
      'add "keywords" to "dynamic"',
      ["project"],
    ],
    [
      '"verison" is provided, but is not a key of [project] that holds metadata',
      'write "version"',
      ["project"],
    ],
  ]);
});

test("a static value stays even where dynamic wrongly lists its key", () => {
  const result = mergeDynamic(
    { ...base, dynamic: ["name", "version"] },
    { name: "b", version: "2" },
  );
  expect(problems(result).map(([code]) => code)).toEqual([
    "dynamic/name",
    "dynamic/static-and-dynamic",
  ]);
  expect(result.value).toMatchObject(base);
});

test("a value of the wrong type is refused, on either side", () => {
  expect(extend("dependencies", ["a"], "b").diagnostics).toMatchObject([
    {
      code: "dynamic/invalid-type",
      message: 'the provided value of "dependencies" has the wrong type',
      hint: 'give it as ["a", "b"]',
      path: ["project", "dynamic", 0],
    },
  ]);
  expect(problems(extend("urls", ["a"], {}))).toEqual([
    ["dynamic/invalid-type", ["project", "urls"]],
  ]);
  expect(extend("authors", [], [{ url: "a" }]).ok).toBe(false);
});

test("100,000 entries are extended by 100,000", () => {
  const words = (prefix) => Array.from({ length: 100_000 }, (_, index) => prefix + index);
  expect(extend("classifiers", words("a"), words("b")).value.classifiers).toHaveLength(200_000);
});

function expectPrefix(merged, present) {
  if (typeof present !== "object") return expect(merged).toBe(present);
  expect(Object.keys(merged).slice(0, Object.keys(present).length)).toEqual(Object.keys(present));
  for (const [key, value] of Object.entries(present)) expectPrefix(merged[key], value);
}

function expectWithin(merged, added) {
  if (typeof added === "string") expect(merged).toBe(added);
  else if (Array.isArray(added)) for (const entry of added) expect(merged).toContainEqual(entry);
  else for (const [key, value] of Object.entries(added)) expectWithin(merged[key], value);
}

test("static entries come first, added ones are all there, and a repeat changes nothing", () => {
  fc.assert(
    fc.property(extensibleValues, extensibleValues, (present, added) => {
      const dynamic = Object.keys(added);
      const project = { ...base, ...present, dynamic };
      const inputs = new Set(objectsOf([project, added]).map(Object.freeze));
      const { ok, value } = mergeDynamic(project, added);
      expect(ok).toBe(true);
      expectPrefix(value, { ...base, ...present });
      expectWithin(value, added);
      expect(objectsOf(value).some((one) => inputs.has(one))).toBe(false);
      expect(JSON.stringify(mergeDynamic({ ...value, dynamic }, added).value)).toBe(
        JSON.stringify(value),
      );
    }),
  );
});

test("any input gives a result, with an error whenever it is not ok", () => {
  const anything = fc.anything({ withBigInt: true, withDate: true, withSparseArray: true });
  const keys = [
    "version",
    "readme",
    "authors",
    "urls",
    "entry-points",
    "optional-dependencies",
    "import-names",
  ];
  const table = fc.dictionary(fc.constantFrom(...keys, "dynamic"), anything);
  const projects = fc.oneof(
    anything,
    table.map((one) => ({ dynamic: keys, ...one })),
  );
  fc.assert(
    fc.property(projects, fc.oneof(anything, table), (project, provided) => {
      const { ok, diagnostics } = mergeDynamic(project, provided);
      expect(ok).toBe(diagnostics.every(({ severity }) => severity !== "error"));
    }),
  );
  expect(problems(mergeDynamic({ name: () => "a" }, {}))).toEqual([
    ["dynamic/invalid-type", ["project"]],
  ]);
});
