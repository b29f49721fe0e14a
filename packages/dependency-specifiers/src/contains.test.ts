import fc from "fast-check";
import { expect, test } from "vitest";
import { contains } from "./contains.js";

const runs = (minLength, maxLength) =>
  fc
    .array(fc.constantFrom("a".repeat(130), `${"a".repeat(129)}b`, "ab".repeat(65)), {
      minLength,
      maxLength,
    })
    .map((parts) => parts.join(""));

test("agrees with includes on long parts that nearly repeat", () => {
  fc.assert(
    fc.property(runs(0, 9), runs(2, 3), fc.nat(9), (text, whole, cut) => {
      const part = whole.slice(cut);
      expect(contains(text, part)).toBe(text.includes(part));
      expect(contains(text + part + text, part)).toBe(true);
    }),
  );
});
