import fc from "fast-check";
import { expect, test } from "vitest";
import { parsePeople } from "./index.js";
import { formatPeople } from "./internal.js";

const email = "a@example.com";

test.each([
  ["", []],
  [`${email}, , ${email}`, [{ email }, { email }]],
  [`${email} (Ann) (Lee)`, [{ name: "Ann Lee", email }]],
  [`"Fern, \\"Ltd.\\"" <${email}>`, [{ name: 'Fern, "Ltd."', email }]],
  [`Ann\n Fern <${email}>`, [{ name: "Ann Fern", email }]],
  [`${email} (Ann (sales))`, [{ name: "Ann (sales)", email }]],
  [`Ann (sales) <${email}>`, [{ name: "Ann (sales)", email }]],
  [`Team: ${email}, Bo <${email}>;`, [{ email }, { name: "Bo", email }]],
  ['"a b"@example.com', [{ email: '"a b"@example.com' }]],
  [`=?UTF-8?B?U8O4bHZp?= Fern <${email}>`, [{ name: "Sølvi Fern", email }]],
  [`=?utf-8?q?S=C3=B8?=\n =?utf-8?q?lvi=2C_x?= <${email}>`, [{ name: "Sølvi, x", email }]],
  [`=?windows-1252?q?=80?= <${email}>`, [{ name: "€", email }]],
  [`=?nonsense?q?a?= <${email}>`, [{ name: "=?nonsense?q?a?=", email }]],
])("reads %j", (text, value) => {
  expect(parsePeople(text)).toStrictEqual({ ok: true, value, diagnostics: [] });
});

test.each([
  [`Fern, Ltd. <${email}>`, [{ name: "Fern" }, { name: "Ltd.", email }], "Fern"],
  [`${email}; b@example.com`, [{ email }, { email: "b@example.com" }], email],
  [`Ann> <${email}>`, [{ name: "Ann>", email }], `Ann> <${email}>`],
  ["ann at example.com", [{ name: "ann at example.com" }], "ann at example.com"],
  [`Ann <${email}`, [{ name: "Ann", email }], `Ann <${email}`],
  [`<${email}> Bo <${email}>`, [{ email }, { name: "Bo", email }], `<${email}>`],
  [`${email}, Bo <>`, [{ email }, { name: "Bo" }], "Bo <>"],
])("keeps what it can of %j", (text, value, underlined) => {
  const result = parsePeople(text);
  expect(result).toMatchObject({ ok: true, value });
  expect(
    result.diagnostics.map(({ code, span }) => [code, text.slice(span.start, span.end)]),
  ).toEqual([["people/invalid-address", underlined]]);
  expect(parsePeople(text, { role: "publisher" }).ok).toBe(false);
});

test("format, then parse", () => {
  const name = fc.string({ unit: fc.constantFrom(..."aø,.;:@<>()\"\\'", "a b"), minLength: 1 });
  const person = fc.record({ name, email: fc.emailAddress() }, { requiredKeys: ["email"] });
  fc.assert(
    fc.property(fc.array(person), (value) => {
      expect(parsePeople(formatPeople(value))).toEqual({ ok: true, value, diagnostics: [] });
    }),
  );
});

test("no text throws, and every span lies inside it", () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'a@<>()",;:\\ ', "=?a?q?") }), (text) =>
      parsePeople(text).diagnostics.every(({ span }) => span.start >= 0 && span.end <= text.length),
    ),
  );
});
