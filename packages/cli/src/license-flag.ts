import { quote } from "@pymeta/diagnostics/internal";
import { type LicenseExpression, parseLicenseExpression } from "@pymeta/spdx-expression";
import { UsageError } from "./exit.js";

/** An expression that the user gave as the value of a flag. */
export function parseLicenseFlag(flag: string, text: string): LicenseExpression {
  const result = parseLicenseExpression(text);
  if (result.ok) return result.value;
  const { message = quote(text), hint } =
    result.diagnostics.find(({ severity }) => severity === "error") ?? {};
  throw new UsageError(`${flag}: ${message}${hint ? `; ${hint}` : ""}`);
}
