import { expect, test } from "vitest";
import { validateEntryPoints } from "./index.js";

const script = (value, name = "fern") => ({ group: "console_scripts", name, value });
const found = (entryPoints, role) =>
  validateEntryPoints(entryPoints, { role }).diagnostics.map(
    ({ severity, code, path }) => `${severity} ${code.slice(12)} ${path.join(".")}`,
  );

test("takes a value apart, and keeps an invalid one as written", () => {
  expect(
    validateEntryPoints([script("a.b : C.d [ x, y-z ] "), script("a-b", "moss")]).value,
  ).toStrictEqual([
    { ...script("a.b : C.d [ x, y-z ] "), module: "a.b", attribute: "C.d", extras: ["x", "y-z"] },
    script("a-b", "moss"),
  ]);
});

test.each([
  [{ group: "a]b" }, "unwritable-group 0.group", "error", "error"],
  [{ group: "a b" }, "invalid-group 0.group", "warning", "error"],
  [{ group: "a-b.c" }, "hyphen-in-group 0.group", "warning", "warning"],
  [{ group: "DEFAULT" }, "default-group 0.group", "warning", "warning"],
  [{ name: "" }, "invalid-name 0.name", "error", "error"],
  [{ name: ";a" }, "invalid-name 0.name", "error", "error"],
  [{ name: "a\u2028b" }, "invalid-name 0.name", "error", "error"],
  [{ name: "a b" }, "unusual-name 0.name", undefined, "warning"],
  [{ name: "../a" }, "script-name-is-path 0.name", "warning", "warning"],
  [{ value: "" }, "invalid-reference 0.value", "error", "error"],
  [{ value: "m.async:f" }, "keyword 0.value", "warning", "warning"],
  [{ value: "m:f [a,]" }, "invalid-extras 0.value", "error", "error"],
  [{ value: "m:f [a]" }, "deprecated-extras 0.value", undefined, "warning"],
  [{ value: "m" }, "script-without-function 0.value", "warning", "error"],
])("%j is %s", (change, what, consumer, publisher) => {
  const entryPoints = [{ ...script("m:f"), ...change }];
  expect(found(entryPoints)).toEqual(consumer ? [`${consumer} ${what}`] : []);
  expect(found(entryPoints, "publisher")).toEqual([`${publisher} ${what}`]);
});

test("repeats are reported at the later entry, and a group only once", () => {
  const plugin = { group: "a-b", name: "x", value: "m" };
  const gui = { ...script("m:f"), group: "gui_scripts" };
  expect(found([plugin, plugin, script("m:f"), script("m:f", "Fern"), gui])).toEqual([
    "warning hyphen-in-group 0.group",
    "warning duplicate-name 1.name",
    "warning script-name-clash 3.name",
    "warning script-name-clash 4.name",
  ]);
});

test("a call is pointed out, with the reference to write", () => {
  expect(validateEntryPoints([script("fern.cli:main()")]).diagnostics).toEqual([
    {
      code: "entry-point/invalid-reference",
      severity: "error",
      message: '"fern.cli:main()" is not an object reference: "main()" is not a Python identifier',
      hint: 'write "fern.cli:main"',
      path: [0, "value"],
      span: { start: 9, end: 15 },
    },
  ]);
});

test.each([
  ["fern-house:main", 'write "fern_house:main"'],
  ["fern/cli.py:main", 'write "fern.cli:main"'],
  ["fern::main", 'write "fern:main"'],
  ["fern:main # start", 'write "fern:main"'],
  ["fern.cli.main", 'put a colon before the function, as in "fern.cli:main"'],
  ["python -m fern", 'write "package.module" or "package.module:object"'],
])("the hint for %j", (value, hint) => {
  expect(validateEntryPoints([script(value)]).diagnostics.map((one) => one.hint)).toEqual([hint]);
});
