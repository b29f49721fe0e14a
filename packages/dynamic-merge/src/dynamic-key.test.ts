import { FIELDS } from "@pymeta/core-metadata-parse";
import { expect, test } from "vitest";
import { keyStatus } from "./index.js";
import { checkDynamicKey, PROJECT_KEYS } from "./internal.js";

const check = (table) =>
  checkDynamicKey({ name: "a", version: "1", ...table }).map(({ code, path, message, hint }) => [
    code,
    path.join("."),
    message,
    hint,
  ]);

test.each([
  [
    { dynamic: ["name"] },
    "dynamic/name",
    "project.dynamic.0",
    '"name" cannot be dynamic',
    'remove it from "dynamic", and give the name in [project]',
  ],
  [
    { version: undefined },
    "dynamic/missing-version",
    "project",
    '"version" is neither given nor listed in "dynamic"',
    'write version = "1.0", or list "version" in "dynamic"',
  ],
  [
    { dynamic: ["urls", "version"] },
    "dynamic/static-and-dynamic",
    "project.dynamic.1",
    '"version" is both static and dynamic',
    'remove its value, or remove it from "dynamic"',
  ],
  [
    { dynamic: ["urls", "urls"] },
    "dynamic/repeated-key",
    "project.dynamic.1",
    '"urls" is already listed in "dynamic"',
    "remove it",
  ],
  [
    { version: undefined, dynamic: "version" },
    "dynamic/invalid-type",
    "project.dynamic",
    '"dynamic" is not an array',
    'write dynamic = ["version"]',
  ],
  [
    { dynamic: [1] },
    "dynamic/invalid-type",
    "project.dynamic.0",
    'an entry of "dynamic" is not a string',
    'write the name of a key, as in "version"',
  ],
  [
    { dynamic: ["dynamic"] },
    "dynamic/unknown-key",
    "project.dynamic.0",
    '"dynamic" cannot list itself',
    "remove it",
  ],
  [
    { dynamic: ["__proto__"] },
    "dynamic/unknown-key",
    "project.dynamic.0",
    '"__proto__" is not a key of [project]',
    undefined,
  ],
])("%j", (table, ...problem) => {
  expect(check(table)).toEqual([problem]);
});

test.each([
  ["requires_python", "requires-python"],
  ["Requires-Dist", "dependencies"],
  ["long_description", "readme"],
  ["summary", "description"],
  ["optional-dependencies.test", "optional-dependencies"],
  ["verison", "version"],
])("%s is meant to be %s", (written, meant) => {
  expect(check({ dynamic: [written] })[0][3]).toBe(`write "${meant}"`);
});

test("thirteen keys are extensible, and every key's fields exist", () => {
  const rules = Object.values(PROJECT_KEYS);
  expect(rules.filter((rule) => rule.extensible)).toHaveLength(13);
  expect(FIELDS.map(({ header }) => header)).toEqual(
    expect.arrayContaining(rules.flatMap((rule) => rule.fields)),
  );
});

test("keyStatus", () => {
  const project = {
    name: "a",
    version: "1",
    keywords: [],
    dynamic: ["keywords", "readme", "version"],
  };
  const keys = ["name", "keywords", "readme", "urls", "version", "constructor"];
  expect(keys.map((key) => keyStatus(project, key))).toEqual([
    "static",
    "partial",
    "dynamic",
    "absent",
    "dynamic",
    "absent",
  ]);
  expect(keyStatus(undefined, "name")).toBe("dynamic");
});
