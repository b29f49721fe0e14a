import { expect, test } from "vitest";
import { DiagnosticError, unwrap } from "./index.js";

const warning = { code: "a/old", severity: "warning", message: "old" };
const error = { code: "a/bad", severity: "error", message: "bad" };

test("unwrap gives the value despite warnings", () => {
  expect(unwrap({ ok: true, value: 0, diagnostics: [warning] })).toBe(0);
});

test("unwrap throws every diagnostic, led by the first error", () => {
  const diagnostics = [warning, error, error];
  const attempt = () => unwrap({ ok: false, value: "partial", diagnostics });
  expect(attempt).toThrow(DiagnosticError);
  expect(attempt).toThrow(
    expect.objectContaining({ message: "a/bad: bad (and 1 more)", diagnostics }),
  );
});
