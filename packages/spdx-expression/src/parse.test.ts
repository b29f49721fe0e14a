import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { expressionsOver, parse } from "./expression.fixtures.js";
import { isAllowed, listLicenses, parseLicenseExpression, SPDX_LIST_VERSION } from "./index.js";
import { DEPRECATED, EXCEPTIONS, LICENSES } from "./list.js";

const license = (id) => ({ kind: "license", id });
/** Each diagnostic as its code and the text under its span. */
const faults = (text, options) =>
  parseLicenseExpression(text, options).diagnostics.map(
    ({ code, span }) => `${code.slice(5)} ${text.slice(span.start, span.end)}`,
  );

describe("valid expressions", () => {
  test.each([
    ["isc or bsd-3-CLAUSE", "ISC OR BSD-3-Clause"],
    [" \tMIT\r\n  AND\u00a0ISC\u0085", "MIT AND ISC"],
    ["( (MIT) )AND(ISC)", "((MIT)) AND (ISC)"],
    ["apache-2.0+ with llvm-EXCEPTION", "Apache-2.0+ WITH LLVM-exception"],
    ["licenseref-Fern.1 OR LICENSEREF-FERN.1", "LicenseRef-Fern.1 OR LicenseRef-Fern.1"],
    ["LicenseRef-Fern WITH LLVM-exception", "LicenseRef-Fern WITH LLVM-exception"],
  ])("%j", (text, canonical) => {
    expect(parseLicenseExpression(text)).toMatchObject({ value: { canonical }, diagnostics: [] });
  });

  test("+ binds before WITH, WITH before AND, and AND before OR", () => {
    expect(parse("MIT OR ISC AND Apache-2.0+ WITH LLVM-exception OR Zlib").tree).toStrictEqual({
      kind: "or",
      terms: [
        license("MIT"),
        {
          kind: "and",
          terms: [
            license("ISC"),
            { ...license("Apache-2.0"), plus: true, exception: "LLVM-exception" },
          ],
        },
        license("Zlib"),
      ],
    });
  });

  test("parentheses group, and make no node of their own", () => {
    expect(parse("((MIT OR ISC)) AND (Zlib)").tree).toStrictEqual({
      kind: "and",
      terms: [{ kind: "or", terms: [license("MIT"), license("ISC")] }, license("Zlib")],
    });
  });

  test("listLicenses gives each once, in order", () => {
    const text = "mit AND (MPL-1.1+ OR MIT) AND Apache-2.0 WITH LLVM-exception";
    expect(listLicenses(parse(text))).toEqual([
      "MIT",
      "MPL-1.1+",
      "Apache-2.0 WITH LLVM-exception",
    ]);
  });
});

describe("the list", () => {
  test("is 3.27 or later", () => {
    expect(SPDX_LIST_VERSION.localeCompare("3.27", "en", { numeric: true })).toBe(1);
  });

  test("every identifier is read in any case", () => {
    const texts = [...LICENSES.all(), ...EXCEPTIONS.all().map((id) => `MIT WITH ${id}`)];
    expect(texts.length).toBeGreaterThan(770);
    expect(texts.map((text) => parse(text.toUpperCase()).canonical)).toEqual(texts);
  });

  test("every deprecated identifier but Net-SNMP names a current replacement", () => {
    for (const id of DEPRECATED.all().filter((one) => one !== "Net-SNMP")) {
      const before = EXCEPTIONS.find(id) ? "MIT WITH " : "";
      const [{ code, hint }] = parseLicenseExpression(before + id).diagnostics;
      expect(code).toBe("spdx/deprecated-id");
      expect(faults(before + /^write "(.+?)"/.exec(hint)[1]), id).toEqual([]);
    }
  });
});

describe("faults", () => {
  test("a whole diagnostic", () => {
    expect(parseLicenseExpression("MIT OR Apache 2.0")).toStrictEqual({
      ok: false,
      value: undefined,
      diagnostics: [
        {
          code: "spdx/unknown-license",
          severity: "error",
          message: '"Apache 2.0" is not an SPDX license identifier',
          hint: 'write "Apache-2.0"',
          span: { start: 7, end: 17 },
        },
      ],
    });
  });

  test("a deprecated identifier stays, with a warning", () => {
    expect(parseLicenseExpression("gpl-2.0+")).toStrictEqual({
      ok: true,
      value: { canonical: "GPL-2.0+", tree: { ...license("GPL-2.0"), plus: true } },
      diagnostics: [
        {
          code: "spdx/deprecated-id",
          severity: "warning",
          message: '"gpl-2.0+" is a deprecated SPDX identifier',
          hint: 'write "GPL-2.0-or-later"',
          span: { start: 0, end: 8 },
        },
      ],
    });
  });

  test.each([
    ["", "empty "],
    [" \n", "empty  \n"],
    ["MIT AND", "missing-operand AND"],
    ["or MIT", "missing-operand or"],
    ["MIT AND OR ISC", "missing-operand AND"],
    ["(OR MIT)", "missing-operand OR"],
    ["MIT OR ( )", "missing-operand ( )"],
    ["MIT WITH", "missing-operand WITH"],
    ["MIT ISC", "missing-operator MIT ISC"],
    ["(MIT) ISC", "missing-operator ISC"],
    ["MIT (ISC OR Zlib)", "missing-operator ("],
    ["Apache-2.0 LLVM-exception", "missing-operator Apache-2.0 LLVM-exception"],
    ["(MIT", "unbalanced-parenthesis ("],
    ["MIT)", "unbalanced-parenthesis )"],
    ["(MIT) WITH LLVM-exception", "misplaced-with WITH"],
    ["MIT WITH LLVM-exception with Swift-exception", "misplaced-with with"],
    ["MPL-1.1 +", "misplaced-plus MPL-1.1 +"],
    ["LicenseRef-a+", "misplaced-plus LicenseRef-a+"],
    ["LicenseRef-", "invalid-license-ref LicenseRef-"],
    ["LicenseRef-a b", "invalid-license-ref LicenseRef-a b"],
    ["LicenseRef-\u212a", "invalid-license-ref LicenseRef-\u212a"],
    ["DocumentRef-a:LicenseRef-b", "document-ref DocumentRef-a:LicenseRef-b"],
    ["No\u212aia", "unknown-license No\u212aia"],
    ["\ufeffMIT", "unknown-license \ufeffMIT"],
    ["__proto__", "unknown-license __proto__"],
    ["GNU GPL v2 or later (GPLv2+)", "unknown-license GNU GPL v2 or later (GPLv2+)"],
    ["MIT WITH LLVM-exception+", "unknown-exception LLVM-exception+"],
  ])("%j", (text, fault) => {
    expect(faults(text)).toEqual([fault]);
  });

  test("one call reports every fault", () => {
    expect(faults("(BSD OR GPL-2.0 WITH Classpath AND AND LicenseRef-a_b")).toEqual([
      "unknown-license BSD",
      "deprecated-id GPL-2.0",
      "unknown-exception Classpath",
      "missing-operand AND",
      "invalid-license-ref LicenseRef-a_b",
      "unbalanced-parenthesis (",
    ]);
  });

  test("the text of a license is one fault", () => {
    const text = `Use and copy this work with care, so long as each copy that you pass on to
      anyone at all still bears the name of the garden (and gardener) or the fern.`;
    expect(faults(text)).toEqual([`license-text ${text}`]);
  });
});

describe("size", () => {
  const nested = (depth) => `${"(MIT AND ".repeat(depth)}ISC${")".repeat(depth)}`;

  test("nesting stops at maxDepth", () => {
    expect(faults(nested(100))).toEqual([]);
    expect(faults(nested(101))).toEqual(["limit-exceeded ("]);
    expect(parseLicenseExpression("((MIT))", { maxDepth: 1 }).diagnostics).toMatchObject([
      { message: "parentheses nest deeper than maxDepth (1)", span: { start: 1, end: 2 } },
    ]);
  });

  test("nothing recurses when the limit is lifted", () => {
    const { value } = parseLicenseExpression(nested(100_000), { maxDepth: Infinity });
    expect(listLicenses(value)).toEqual(["MIT", "ISC"]);
    expect(isAllowed(value, [parse("MIT OR ISC")])).toBe(true);
  });

  test("a chain of 200,000 terms is one node", () => {
    const chain = parse(`${"MIT OR ".repeat(199_999)}ISC`);
    expect(chain.tree.terms).toHaveLength(200_000);
    expect(isAllowed(chain, [parse("ISC")])).toBe(true);
  });

  test("100,000 unknown names are all reported, and only the first are searched for", () => {
    const { diagnostics } = parseLicenseExpression(`${"MTI OR ".repeat(100_000)}MIT`);
    expect(diagnostics).toHaveLength(100_000);
    expect(diagnostics.filter(({ hint }) => hint)).toHaveLength(20);
  });
});

describe("properties", () => {
  const canonicals = expressionsOver(
    fc.constantFrom("MIT", "MPL-1.1+", "LicenseRef-1", "Apache-2.0 WITH LLVM-exception", "GPL-2.0"),
  );

  test("case and spacing change neither the canonical form nor the tree", () => {
    const spaces = fc.constantFrom(" ", "\t", "\n  ", "\u3000");
    fc.assert(
      fc.property(canonicals, spaces, fc.boolean(), (canonical, space, upper) => {
        const spaced = canonical.replace(/[()]/g, " $& ").replaceAll(" ", space);
        const value = parse(upper ? spaced.toUpperCase() : spaced.toLowerCase());
        expect(value.canonical).toBe(canonical);
        expect(parse(canonical)).toStrictEqual(value);
      }),
    );
  });

  test("any text gives a stable value, or errors that lie within it", () => {
    const pieces = fc.oneof(
      fc.constantFrom("MIT", "GPL-2.0", "LLVM-exception", "LicenseRef-", " or later"),
      fc.constantFrom(" ", "(", ")", "+", "/", " AND ", " OR ", " WITH "),
      fc.string({ unit: "binary", maxLength: 2 }),
    );
    fc.assert(
      fc.property(fc.array(pieces), (parts) => {
        const text = parts.join("");
        const { ok, value, diagnostics } = parseLicenseExpression(text);
        expect(diagnostics.some(({ severity }) => severity === "error")).toBe(!ok);
        expect(value).toStrictEqual(ok ? parse(value.canonical) : undefined);
        for (const { span } of diagnostics) {
          expect(0 <= span.start && span.start <= span.end && span.end <= text.length).toBe(true);
        }
      }),
    );
  });
});
