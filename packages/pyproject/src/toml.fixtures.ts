import fc from "fast-check";
import { locate } from "./locate.js";

/** A valid start of a file, after which `[project]` goes on. */
export const HEAD = '[project]\nname = "reedbed"\nversion = "1.0"\n';

/** The text that a located diagnostic covers. */
export function covered(text, { line, column, endLine, endColumn }) {
  if (line === undefined) return undefined;
  const lines = text.replace(/^\ufeff/, "").split(/(?<=\n)/);
  const offset = (row, at) => lines.slice(0, row - 1).join("").length + at - 1;
  return lines.join("").slice(offset(line, column), offset(endLine, endColumn));
}

/** Each diagnostic as its code and the text that it points at. */
export const marked = (text, diagnostics) =>
  locate(text, diagnostics).map((found) => [found.code, covered(text, found)]);

const pieces = (...parts) =>
  fc.array(fc.constantFrom(...parts), { maxLength: 5 }).map((some) => some.join(""));
const COMMON = ["a", " ", "é", "🌿", "#", "{", "}", "[", "]", ",", "=", ".", "12:30"];
const ESCAPES = ["\\\\", '\\"', "\\n", "\\u00e9", "\\U0001F33F", "\\U00000041", "\\\\e"];

/** A TOML 1.0 string of any of the four kinds. */
export const anyString = fc.oneof(
  pieces(...COMMON, ...ESCAPES, "'").map((inner) => `"${inner}"`),
  pieces(...COMMON, "\\", '"', "\\x41").map((inner) => `'${inner}'`),
  fc
    .tuple(
      pieces(...COMMON, ...ESCAPES, "\n", "\r\n", "\\\n  ", "\\ \r\n\n", '""a'),
      fc.constantFrom("", '"', '""'),
    )
    .map(([inner, quotes]) => `"""${inner}${quotes}"""`),
  fc
    .tuple(pieces(...COMMON, "\\", "\n", "''a"), fc.constantFrom("", "'", "''"))
    .map(([inner, quotes]) => `'''${inner}${quotes}'''`),
);

const name = fc.constantFrom(
  "a",
  "b",
  "c-d",
  "1",
  '"a"',
  "'e.f'",
  '"\\u0062"',
  '""',
  "__proto__",
  "2025-02-30",
);
const key = fc
  .tuple(fc.array(name, { minLength: 1, maxLength: 3 }), fc.constantFrom(".", " . "))
  .map(([names, dot]) => names.join(dot));
const scalar = fc.constantFrom(
  "1",
  "-1_0",
  "0xff",
  "1.5e+3",
  "true",
  "-inf",
  "9007199254740993",
  "2024-02-29",
  "1979-05-27 07:32:00-08:00",
  "07:32:00.5",
);
// What TOML 1.0 refuses, though smol-toml does not.
const unportable = fc.constantFrom(
  '"\\e"',
  '"\\x41"',
  "07:32",
  "1979-05-27T07:32+01:00",
  "2023-02-29",
  "{ a = 1, }",
  "{\na = 1 }",
  "{ a = 1 # c\n}",
);

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    { arbitrary: anyString, weight: 8 },
    { arbitrary: scalar, weight: 6 },
    { arbitrary: unportable, weight: 1 },
    { arbitrary: tie("array"), weight: 3 },
    { arbitrary: tie("table"), weight: 3 },
  ),
  array: fc
    .tuple(fc.array(tie("value"), { maxLength: 3 }), fc.constantFrom(",", ", ", ", # ] '\n"))
    .map(([items, comma]) => `[${items.join(comma)}]`),
  table: fc
    .array(fc.tuple(key, tie("value")), { maxLength: 2 })
    .map((pairs) => `{ ${pairs.map((pair) => pair.join(" = ")).join(", ")} }`),
}));

const line = fc.oneof(
  {
    arbitrary: fc
      .tuple(key, value, fc.constantFrom("", ' # "{'))
      .map(([k, v, comment]) => `${k} = ${v}${comment}`),
    weight: 3,
  },
  key.map((k) => `[${k}]`),
  key.map((k) => `[[ ${k} ]]`),
);

/** Documents in every syntax of TOML. Some define a key twice, and so are invalid. */
export const anyToml = fc
  .tuple(fc.array(line, { maxLength: 6 }), fc.constantFrom("\n", "\r\n"))
  .map(([lines, end]) => lines.join(end));
