import { unwrap } from "@pymeta/diagnostics";
import fc from "fast-check";
import { parseLicenseExpression } from "./parse.js";

export const parse = (text) => unwrap(parseLicenseExpression(text));

/** Valid expressions over these licenses, in canonical form. */
export const expressionsOver = (license) =>
  fc.letrec((tie) => ({
    operand: fc.oneof(
      { maxDepth: 3 },
      license,
      license,
      tie("chain").map((text) => `(${text})`),
    ),
    chain: fc
      .tuple(
        tie("operand"),
        fc.array(fc.tuple(fc.constantFrom(" AND ", " OR "), tie("operand")), { maxLength: 3 }),
      )
      .map((parts) => parts.flat(2).join("")),
  })).chain;
