import { formatCoreMetadata, parseCoreMetadata } from "@pymeta/core-metadata-parse";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { anyMetadata } from "../../core-metadata-parse/src/metadata.fixtures.js";
import { fromMetadataJson, locate, toMetadataJson } from "./index.js";

const codes = (result) => result.diagnostics.map((found) => found.code);

describe.each(["pep566", "pep819"])("%s", (dialect) => {
  test("there and back", () => {
    fc.assert(
      fc.property(anyMetadata, (metadata) => {
        const json = toMetadataJson(metadata, { dialect });
        expect(json.diagnostics).toEqual([]);
        expect(fromMetadataJson(JSON.stringify(json.value), { role: "publisher" })).toEqual({
          ok: true,
          value: metadata,
          diagnostics: [],
        });
      }),
    );
  });

  test("the header form and the JSON form say the same", () => {
    fc.assert(
      fc.property(anyMetadata, (metadata) => {
        const json = toMetadataJson(metadata, { dialect }).value;
        const text = formatCoreMetadata(fromMetadataJson(json).value).value;
        expect(toMetadataJson(parseCoreMetadata(text).value, { dialect }).value).toEqual(json);
      }),
    );
  });
});

test("prototype keys are ordinary data", () => {
  const text = '{"__proto__":["a","b"],"constructor":"c","project_url":{"__proto__":"d"}}';
  const { value } = fromMetadataJson(text);
  expect(value).toEqual({
    projectUrls: [{ label: "__proto__", url: "d" }],
    unparsed: [
      { name: "__proto__", value: "a" },
      { name: "__proto__", value: "b" },
      { name: "constructor", value: "c" },
    ],
  });
  expect(JSON.stringify(toMetadataJson(value, { dialect: "pep819" }).value)).toBe(
    '{"project_url":{"__proto__":"d"},"__proto__":["a","b"],"constructor":"c"}',
  );
});

test.each([
  ["pep566", { name: "a", unparsed: [{ name: "Name", value: "b" }] }, { name: "a" }],
  ["pep566", { unparsed: [{ name: "Requires_Dist", value: "b" }] }, {}],
  ["pep566", { projectUrls: [{ label: "a,b", url: "u" }] }, { project_url: ["a,b, u"] }],
  [
    "pep819",
    { projectUrls: ["u", "v"].map((url) => ({ label: "a", url })) },
    { project_url: { a: "u" } },
  ],
])("%s warns that it cannot hold %j", (dialect, metadata, value) => {
  const result = toMetadataJson(metadata, { dialect });
  expect(result.value).toEqual(value);
  expect(codes(result)).toEqual(["json/not-representable"]);
});

test.each([
  [{ summary: null }, {}, []],
  [{ keywords: "a, b" }, { keywords: ["a", "b"] }, ["json/nonstandard-form"]],
  [{ "Requires-Dist": ["a"] }, { requiresDist: ["a"] }, ["json/nonstandard-form"]],
  [{ x_y: { a: 1 } }, { unparsed: [{ name: "x-y", value: '{"a":1}' }] }, ["json/nonstandard-form"]],
  [{ x: [] }, { unparsed: [{ name: "x", value: "[]" }] }, ["json/nonstandard-form"]],
  [{ version: 1.5 }, { version: "1.5" }, ["json/wrong-type"]],
  [{ classifier: ["a", null] }, { classifiers: ["a", "null"] }, ["json/wrong-type"]],
  [
    { Name: "b", name: "a" },
    { name: "a", unparsed: [{ name: "Name", value: "b" }] },
    ["json/duplicate-key"],
  ],
  ['{"name":"a","n\\u0061me":"b"}', { name: "b" }, ["json/duplicate-key"]],
  ['\ufeff{"name":"a"}', { name: "a" }, ["json/encoding"]],
  [Buffer.from('{"author":"Sølvi"}', "latin1"), { author: "Sølvi" }, ["json/encoding"]],
  ["[]", undefined, ["json/wrong-type"]],
  ["[".repeat(101), undefined, ["json/limit-exceeded"]],
])("reads departure %#", (input, value, expected) => {
  const result = fromMetadataJson(input);
  expect(result.value).toEqual(value);
  expect(codes(result)).toEqual(expected);
});

test("maxBytes is named when it is passed", () => {
  expect(fromMetadataJson("{  }", { maxBytes: 3 }).diagnostics[0].message).toBe(
    "the file is larger than the limit of 3 bytes (maxBytes)",
  );
});

test.each([
  ["", "1:1 expected a value, found the end of the file"],
  ['{\n  "name": "a",\n}', '3:1 expected a key in double quotes, found "}"'],
  ['{"a": "b" "c"}', `1:11 expected a comma or a closing bracket, found '"'`],
  ['{"a": "C:\\Users"}', '1:10 expected a valid escape or a closing quote, found "\\"'],
  ["{} {}", '1:4 expected the end of the file, found "{"'],
])("places the syntax error in %j", (text, expected) => {
  const [found] = locate(text, fromMetadataJson(text).diagnostics);
  expect(`${found.line}:${found.column} ${found.message}`).toBe(expected);
});

test("text is a syntax error exactly when JSON.parse refuses it", () => {
  const pieces = [...'{}[],:" \n\\-.e0', '"a"', '"\\u00e9"', "1", "true", "null", '{"a":', "\t"];
  const damaged = fc
    .tuple(fc.json({ maxDepth: 3 }), fc.nat(), fc.nat(1), fc.constantFrom("", ...pieces))
    .map(([json, at, cut, piece]) => {
      const start = at % json.length;
      return json.slice(0, start) + piece + json.slice(start + cut);
    });
  fc.assert(
    fc.property(damaged, (text) => {
      const refused = codes(fromMetadataJson(text)).includes("json/syntax");
      if (refused) expect(() => JSON.parse(text)).toThrow();
      else expect(() => JSON.parse(text)).not.toThrow();
    }),
  );
});

test("no value throws, and a result is ok exactly when it has no error", () => {
  const key = fc.constantFrom("name", "Name", "keywords", "project_url", "classifier", "x");
  fc.assert(
    fc.property(
      fc.oneof(fc.anything(), fc.dictionary(key, fc.anything({ withBigInt: true }))),
      (input) => {
        const { ok, diagnostics } = fromMetadataJson(input);
        expect(ok).toBe(diagnostics.every((found) => found.severity === "warning"));
      },
    ),
  );
});

test.each([
  ['{"requires_dist":["a","b; \\"\\u00e9\\" bad"]}', ["requiresDist", 1], [7, 10], "bad"],
  ['{"home_page": "u"}', ["homePage"], undefined, '"home_page": "u"'],
  ['{"license_file": ["u"]}', ["licenseFiles"], undefined, '"license_file": ['],
  ['{"project_url":["Docs, u"]}', ["projectUrls", 0, "url"], [0, 1], "u"],
  ['{"project_url":["Docs ,u"]}', ["projectUrls", 0, "url"], [0, 1], "u"],
  ['{"project_url":["Docs,   u"]}', ["projectUrls", 0, "url"], [0, 1], "u"],
  ['{"project_url":{"Docs":"u"}}', ["projectUrls", 0, "url"], [0, 1], "u"],
  ['{"project_url":{"Docs":"u"}}', ["projectUrls", 0, "label"], undefined, '"Docs"'],
  ['{"name":"a","x_y":["b","c"]}', ["unparsed", 1, "name"], undefined, '"x_y"'],
])("locates a validator's path in %s", (text, path, range, underlined) => {
  const span = range && { start: range[0], end: range[1] };
  const [found] = locate(text, [{ code: "metadata/any", path, span }]);
  expect(text.slice(found.column - 1, found.endColumn - 1)).toBe(underlined);
});

test.each([
  ["```json\n{}\n```", "remove the Markdown fence"],
  ["// exported\n{}", "remove the comment, as JSON has none"],
  ["{'name': 'a'}", "write double quotes"],
  ['{"keywords": ["a",\n]}', "remove the comma before it"],
])("%j gets a hint", (text, hint) => {
  expect(fromMetadataJson(text).diagnostics).toMatchObject([{ code: "json/syntax", hint }]);
});
