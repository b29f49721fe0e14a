import { unwrap } from "@pymeta/diagnostics";
import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluateMarker, markerEnvironment, parseMarker, selectRequirements } from "./index.js";
import { comparisonText, environment, markerOver } from "./requirements.fixtures.js";

const evaluate = (text, values) => evaluateMarker(unwrap(parseMarker(text)), values);
const linux = markerEnvironment({ python: "3.12", platform: "linux" });

test("a missing field is one error, which names it", () => {
  expect(evaluate("platform_release > '5' and platform_release < '7'", linux)).toStrictEqual({
    ok: false,
    value: undefined,
    diagnostics: [
      {
        code: "marker/undefined-field",
        severity: "error",
        message: 'the answer depends on "platform_release", which the environment lacks',
        hint: 'give "platform_release" a value in the environment',
      },
    ],
  });
});

test.each([
  ["platform_release > '5' and os_name == 'nt'", false],
  ["platform_release > '5' or os_name == 'posix'", true],
  ["platform_release > '5' or os_name == 'nt'", undefined],
  ["python_full_version < '3.11.3'", false],
  ["implementation_version >= '3.12'", true],
  ["python_full_version >= '3.12.4'", undefined],
  ["'.4' in python_full_version", undefined],
  ["extra == 'a'", false],
  ["'a' in extras", undefined],
])("on Linux with some Python 3.12, %j is %s", (text, value) => {
  expect(evaluate(text, linux)).toMatchObject({ ok: value !== undefined, value });
});

test("only the fields that matter are named", () => {
  const { diagnostics } = evaluate(
    "platform_release > '5' and os_name == 'nt' or platform_machine == 'x'",
    linux,
  );
  expect(diagnostics.map(({ hint }) => hint)).toEqual([
    'give "platform_machine" a value in the environment',
  ]);
});

test("without a patch number, the answer is the one that every patch release gives", () => {
  const constants = [
    "3",
    "3.11.9",
    "3.12",
    "3.12.0",
    "3.12.4",
    "3.12.4.1",
    "3.12.4rc1",
    "3.12.0.*",
    "3.12.4.*",
    "3.12.*",
    "3.13",
    "x",
  ];
  for (const operator of ["==", "!=", "<", "<=", ">", ">=", "~=", "==="]) {
    for (const text of constants.flatMap((one) => [
      `python_full_version ${operator} '${one}'`,
      `'${one}' ${operator} python_full_version`,
    ])) {
      const answers = new Set(
        Array.from(
          { length: 8 },
          (_, patch) => evaluate(text, { python_full_version: `3.12.${patch}` }).value,
        ),
      );
      expect(evaluate(text, linux).value, text).toBe(
        answers.size > 1 ? undefined : [...answers][0],
      );
    }
  }
});

test("an answer given without a field stays the same with it", () => {
  const fields = fc.constantFrom("os_name", "python_version", "platform_release", "extras");
  fc.assert(
    fc.property(markerOver(comparisonText), environment, fields, (text, values, field) => {
      const whole = unwrap(evaluate(text, values));
      expect([whole, undefined]).toContain(evaluate(text, { ...values, [field]: undefined }).value);
    }),
  );
});

test.each([["Dev_X"], [["a", "dev.x"]], [new Set(["dev-x"])]])("extra can be %o", (extra) => {
  expect(evaluate("extra == 'dev-x'", { extra }).value).toBe(true);
});

test("selectRequirements keeps what applies, and places each error by its index", () => {
  const texts = [
    "a",
    "b; os_name == 'nt'",
    "c; extra == 'x'",
    "d>=1.*",
    "e; platform_machine == 'arm64'",
  ];
  expect(selectRequirements(texts, { ...linux, extra: "x" })).toMatchObject({
    ok: false,
    value: [{ name: "a" }, { name: "c" }],
    diagnostics: [
      { code: "specifier/invalid-wildcard", path: [3], span: { start: 1, end: 6 } },
      { code: "marker/undefined-field", path: [4] },
    ],
  });
});
