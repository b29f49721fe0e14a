import { expect, test } from "vitest";
import { exitCodeOf } from "../findings.js";
import { unreadableSubject } from "./unreadable.js";

test("an exception that is not the file system's is a diagnostic, with no stack", () => {
  const { findings } = unreadableSubject("METADATA", new TypeError("no fronds"));
  expect(findings).toMatchObject([
    { code: "cli/internal-error", message: 'pymeta failed on "METADATA": "TypeError: no fronds"' },
  ]);
  expect(exitCodeOf(findings)).toBe(2);
});
