import { unwrap } from "@pymeta/diagnostics";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compareVersions, parseVersion } from "./index.js";
import { versionText } from "./versions.fixtures.js";

const version = versionText.map((text) => unwrap(parseVersion(text)));

test("the order is total: once sorted, every pair is in order both ways", () => {
  fc.assert(
    fc.property(fc.array(version, { minLength: 12, maxLength: 20 }), (versions) => {
      const sorted = versions.toSorted(compareVersions);
      const wrong = sorted.flatMap((a, index) =>
        sorted
          .slice(index)
          .filter(
            (b) => compareVersions(a, b) > 0 || compareVersions(a, b) !== -compareVersions(b, a),
          ),
      );
      expect(wrong).toEqual([]);
    }),
  );
});

test("two versions are equal exactly when they differ only in trailing zeros", () => {
  const key = (one) => JSON.stringify({ ...one, release: [...one.release, 0, 0, 0].slice(0, 4) });
  fc.assert(
    fc.property(version, version, (a, b) => {
      expect(compareVersions(a, { ...a, release: [...a.release, 0] })).toBe(0);
      expect(compareVersions(a, b) === 0).toBe(key(a) === key(b));
    }),
  );
});

test.each(["N!1", "1.N", "1aN", "1.postN", "1.devN", "1+N"])(
  "N in %s is ordered as an integer of any size",
  (form) => {
    const number = fc.oneof(
      fc.bigInt(0n, 10n ** 25n),
      fc.bigInt(2n ** 53n - 3n, 2n ** 53n + 3n),
      fc.bigInt(0n, 20n),
    );
    const parse = (value) => unwrap(parseVersion(form.replace("N", value)));
    fc.assert(
      fc.property(number, number, (a, b) => {
        expect(compareVersions(parse(a), parse(b))).toBe(Math.sign(Number(a - b)));
      }),
    );
  },
);
