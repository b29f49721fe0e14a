import fc from "fast-check";
import { expect, test } from "vitest";
import { normalizeUrlLabel } from "./index.js";

test.each([
  ["Home-page", "homepage"],
  ["What's New?", "whatsnew"],
  ["What’s New", "what’snew"],
  ["Home\u00a0page", "home\u00a0page"],
  ["ÜBER uns", "überuns"],
  ["?!", ""],
])("%j becomes %j", (label, normalized) => {
  expect(normalizeUrlLabel(label)).toBe(normalized);
});

test("of ASCII, only letters, digits and controls that are no white space stay", () => {
  const ascii = String.fromCharCode(...Array(128).keys());
  const letters = "abcdefghijklmnopqrstuvwxyz";
  expect(normalizeUrlLabel(ascii)).toBe(
    `${ascii.slice(0, 9)}${ascii.slice(14, 32)}0123456789${letters}${letters}\x7f`,
  );
});

test("normalizing twice changes nothing more", () => {
  fc.assert(
    fc.property(fc.string({ unit: "grapheme" }), (label) => {
      const once = normalizeUrlLabel(label);
      expect(normalizeUrlLabel(once)).toBe(once);
    }),
  );
});
