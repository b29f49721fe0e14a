import { unwrap } from "@pymeta/diagnostics";
import {
  isAllowed,
  parseLicenseExpression,
  suggestLicenseExpression,
} from "@pymeta/spdx-expression";
import { type Operations, replyOf } from "../operation.js";

export const operations: Operations = {
  "license.normalize": ({ text }: { text: string }) =>
    replyOf(parseLicenseExpression(text), ({ canonical }) => canonical),

  "license.satisfies": ({ text, allowed }: { text: string; allowed: string[] }) => {
    const list = allowed.map((license) => unwrap(parseLicenseExpression(license)));
    return replyOf(parseLicenseExpression(text), (expression) => isAllowed(expression, list));
  },

  "license.from-classifiers": ({ classifiers }: { classifiers: string[] }) => {
    const { expression, diagnostics } = suggestLicenseExpression({ classifiers });
    const warnings = diagnostics.map(({ message }) => message);
    return expression ? { ok: true, value: expression, warnings } : { ok: false, warnings };
  },
};
