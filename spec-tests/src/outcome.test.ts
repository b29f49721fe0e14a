import { expect, test } from "vitest";
import { isAccepted } from "./outcome.js";

test.each([
  [
    [1, 2],
    [1, 2],
    [2, 1],
  ],
  [{ a: 1 }, { a: 1, b: null }, { a: 1, b: 2 }],
  [{ constructor: null }, {}, { constructor: 1 }],
  [{ $has: { a: 1, c: null } }, { a: 1, b: 2 }, { a: 1, c: 3 }],
  [{ $anyOf: [1, 2] }, 2, 3],
  [{ $unordered: [1, 1, 2] }, [1, 2, 1], [1, 2, 2]],
  [{ $unordered: [{ $pattern: "." }, "a"] }, ["a", "b"], ["b", "b"]],
  [{ $pattern: "a|b" }, "b", "ab"],
  [false, false, null],
])("%j fits %j and not %j", (value, fitting, other) => {
  expect(isAccepted([{ ok: true, value }], { ok: true, value: fitting })).toBe(true);
  expect(isAccepted([{ ok: true, value }], { ok: true, value: other })).toBe(false);
});

test("any one outcome is enough, and a wanted warning must be there", () => {
  const accept = [{ ok: false }, { ok: true, warns: true }];
  expect(isAccepted(accept, { ok: false })).toBe(true);
  expect(isAccepted(accept, { ok: true, warnings: ["old"] })).toBe(true);
  expect(isAccepted(accept, { ok: true, warnings: [] })).toBe(false);
});
