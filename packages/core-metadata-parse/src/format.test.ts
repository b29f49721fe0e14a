import fc from "fast-check";
import { expect, test } from "vitest";
import { FIELDS, formatCoreMetadata, parseCoreMetadata } from "./index.js";
import { anyMetadata, headerSoup } from "./metadata.fixtures.js";

test("writes the fields in the table's order, and the description as the body", () => {
  const result = formatCoreMetadata({
    description: "# Fern\r\n",
    importNames: [],
    license: "One\n\ntwo",
    keywords: ["a b", "c"],
    projectUrls: [{ label: "Docs", url: "https://example.com/a,b" }],
    version: "1.0",
    name: "fern",
    metadataVersion: "2.5",
    classifiers: [],
  });
  expect(result.diagnostics).toEqual([]);
  expect(result.value.split("\n")).toEqual([
    ...["Metadata-Version: 2.5", "Name: fern", "Version: 1.0", "Keywords: a b,c"],
    ...["License: One", "        ", "        two", "Project-URL: Docs, https://example.com/a,b"],
    ...["Import-Name: ", "", "# Fern", ""],
  ]);
});

test("write, then parse", () => {
  fc.assert(
    fc.property(anyMetadata, (metadata) => {
      const written = formatCoreMetadata(metadata);
      expect(written.diagnostics).toEqual([]);
      expect(parseCoreMetadata(new TextEncoder().encode(written.value)).value).toEqual(metadata);
    }),
  );
});

test("whatever was parsed survives write-then-parse", () => {
  fc.assert(
    fc.property(headerSoup, (text) => {
      const { value } = parseCoreMetadata(text);
      const written = formatCoreMetadata(value);
      expect(written.diagnostics).toEqual([]);
      expect(parseCoreMetadata(written.value).value).toEqual(value);
    }),
  );
});

test("no value starts a header or ends the headers", () => {
  const hostile = fc.string({ unit: fc.constantFrom("\n", "\r", " ", "a", "Evil: x", "|") });
  fc.assert(
    fc.property(fc.constantFrom(...FIELDS), hostile, ({ key, multiple }, value) => {
      const item = key === "projectUrls" ? { label: value, url: value } : value;
      const unparsed = [{ name: "X-Last", value: "z" }];
      const written = formatCoreMetadata({
        [key]: multiple || key === "keywords" ? [item] : item,
        unparsed,
      });
      const read = parseCoreMetadata(written.value).value;
      expect(Object.keys(read).sort()).toEqual([key, "unparsed"].sort());
      expect(read.unparsed).toEqual(unparsed);
    }),
  );
});

test.each([
  [{ summary: "a\nName: b" }, "metadata/unwritable", ["summary"]],
  [{ classifiers: ["a", "b\rc"] }, "metadata/unwritable", ["classifiers", 1]],
  [{ description: "a\ud800" }, "metadata/unwritable", ["description"]],
  [{ projectUrls: [{ label: "a,b", url: "c" }] }, "metadata/unwritable", ["projectUrls", 0]],
  [{ unparsed: [{ name: "A: b\nC", value: "" }] }, "metadata/unwritable", ["unparsed", 0]],
  [{ unparsed: [{ name: "requires-dist", value: "a" }] }, "metadata/unwritable", ["unparsed", 0]],
  [{ summary: " a" }, "metadata/reads-back-changed", ["summary"]],
  [{ keywords: ["a,b"] }, "metadata/reads-back-changed", ["keywords", 0]],
  [{ projectUrls: [{ label: "a ", url: "c" }] }, "metadata/reads-back-changed", ["projectUrls", 0]],
])("reports that %j does not read back", (metadata, code, path) => {
  expect(formatCoreMetadata(metadata).diagnostics).toMatchObject([{ code, path }]);
});

test.each(FIELDS)("$header is told from every other field, in any letter case", (field) => {
  for (const name of [field.header, field.header.toUpperCase(), field.header.toLowerCase()]) {
    expect(Object.keys(parseCoreMetadata(`${name}: x\n`).value)).toEqual([field.key]);
  }
});
