import { unwrap } from "@pymeta/diagnostics";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  evaluateMarker,
  formatMarker,
  formatRequirement,
  parseMarker,
  parseRequirement,
} from "./index.js";
import { environment, requirementText, soundComparisonText } from "./requirements.fixtures.js";

const marker = (text) => unwrap(parseMarker(text));

test.each([
  ["A [ b , c ] ( >= 01 , < 2 ) ;((os.name=='nt'))", 'A[b,c]>=1,<2; os_name == "nt"'],
  ["a[]@file:///a ;'\"'not  in os_name", `a @ file:///a ; '"' not in os_name`],
])("%j is written %j", (text, written) => {
  expect(formatRequirement(unwrap(parseRequirement(text)))).toBe(written);
});

test.each([
  ['os_name == "a" or os_name == "b"', '(os_name == "a" or os_name == "b") and extra == "x"'],
  ['os_name != "a" and os_name != "b"', 'os_name != "a" and os_name != "b" and extra == "x"'],
])("%j joined with an extra keeps its meaning", (text, written) => {
  expect(formatMarker({ kind: "and", terms: [marker(text), marker("extra == 'x'")] })).toBe(
    written,
  );
});

test("a built constant cannot break out of its quotes", () => {
  const built = { ...marker("extra == 'x'"), right: { constant: `' or "a" == "a` } };
  expect(() => formatMarker(built)).toThrow(RangeError);
});

test("requirements read back the same, also through JSON", () => {
  fc.assert(
    fc.property(requirementText, (text) => {
      const requirement = unwrap(parseRequirement(text));
      const written = formatRequirement(JSON.parse(JSON.stringify(requirement)));
      expect(unwrap(parseRequirement(written))).toStrictEqual(requirement);
    }),
  );
});

test("any built tree, with empty and one-term chains too, means the same once written", () => {
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4 },
      soundComparisonText.map(marker),
      fc.record({
        kind: fc.constantFrom("and", "or"),
        terms: fc.array(tie("tree"), { maxLength: 3 }),
      }),
    ),
  }));
  fc.assert(
    fc.property(tree, environment, (built, values) => {
      const holds = (one) =>
        one.terms?.[one.kind === "and" ? "every" : "some"](holds) ??
        unwrap(evaluateMarker(one, values));
      expect(unwrap(evaluateMarker(built, values))).toBe(holds(built));
      expect(unwrap(evaluateMarker(marker(formatMarker(built)), values))).toBe(holds(built));
    }),
  );
});
