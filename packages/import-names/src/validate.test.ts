import { expect, test } from "vitest";
import { validateImportNames } from "./index.js";

const found = (importNames, importNamespaces) =>
  validateImportNames({ importNames, importNamespaces }).diagnostics.map(
    ({ severity, code, path }) => `${severity} ${code} ${path.join(".")}`,
  );

test("an empty list stays apart from an absent one", () => {
  expect(validateImportNames({})).toStrictEqual({ ok: true, value: {}, diagnostics: [] });
  for (const importNames of [[], [""]]) {
    expect(validateImportNames({ importNames })).toStrictEqual({
      ok: true,
      value: { importNames: [] },
      diagnostics: [],
    });
  }
});

test.each([
  [["a", ""], undefined, "warning import-name/empty-among-names importNames.1"],
  [[], ["a"], "warning import-name/empty-among-names importNames"],
  [undefined, [], "error import-name/empty-namespace importNamespaces"],
  [undefined, [""], "error import-name/empty-namespace importNamespaces.0"],
  [["a", "a; private"], undefined, "warning import-name/duplicate importNames.1"],
  [["a.b", "a.c"], undefined, "warning import-name/missing-parent importNames.0"],
  [["a.b.c"], ["a.b"], "warning import-name/missing-parent importNamespaces.0"],
])("%j with %j", (names, namespaces, expected) => {
  expect(found(names, namespaces)).toEqual([expected]);
});

test("a name in both lists is reported at the namespace", () => {
  const declared = { importNames: ["fern"], importNamespaces: ["moss", "fern ; private"] };
  expect(validateImportNames(declared).diagnostics).toEqual([
    {
      code: "import-name/ambiguous",
      severity: "error",
      message: '"fern" is both an import name and an import namespace',
      hint: "keep the namespace if other projects share it, else the name",
      path: ["importNamespaces", 1],
      span: { start: 0, end: 4 },
    },
  ]);
});

test("the hint names each missing parent", () => {
  expect(validateImportNames({ importNames: ["azure.mgmt.search"] }).diagnostics).toMatchObject([
    {
      message: '"azure.mgmt.search" is listed without the names above it',
      hint: 'add "azure" and "azure.mgmt" to the import namespaces',
    },
  ]);
});

test("the valid entries survive the invalid ones", () => {
  expect(validateImportNames({ importNames: ["a.1", "b; private"] })).toMatchObject({
    ok: false,
    value: { importNames: [{ name: "b", private: true }] },
    diagnostics: [{ path: ["importNames", 0], span: { start: 2, end: 3 } }],
  });
});

test("a name of a million parts gets one diagnostic", () => {
  expect(found([`${"a.".repeat(1_000_000)}a`])).toHaveLength(1);
});
