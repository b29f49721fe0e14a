import fc from "fast-check";
import { expect, test } from "vitest";
import { isValidName, normalizeName } from "./index.js";

const names = fc.string({ unit: fc.constantFrom(..."aZ0._-") });

test("normalizing twice changes nothing more", () => {
  fc.assert(
    fc.property(names, (name) => normalizeName(normalizeName(name)) === normalizeName(name)),
  );
});

test("normalizing keeps a name valid or invalid", () => {
  fc.assert(fc.property(names, (name) => isValidName(normalizeName(name)) === isValidName(name)));
});

test("a valid name normalizes to the form that Provides-Extra requires", () => {
  fc.assert(
    fc.property(names.filter(isValidName), (name) => {
      expect(normalizeName(name)).toMatch(/^[a-z0-9]+(-[a-z0-9]+)*$/);
    }),
  );
});
