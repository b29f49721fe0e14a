import { FIELDS } from "@pymeta/core-metadata-parse";
import { Ajv2020 } from "ajv/dist/2020.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anyMetadata } from "../../core-metadata-parse/src/metadata.fixtures.js";
import shipped from "../schema.json";
import { toMetadataJson } from "./index.js";
import { jsonKey } from "./keys.js";

const string = { type: "string" };
const list = { type: "array", items: string };

function property({ header, key, multiple, since, deprecated }) {
  const urls = { anyOf: [list, { type: "object", additionalProperties: string }] };
  return {
    description: `${header}, from metadata ${since}`,
    ...(deprecated && { deprecated: true }),
    ...(key === "projectUrls" ? urls : multiple || key === "keywords" ? list : string),
  };
}

// After a change to FIELDS, `npm test -- --update` writes the file again.
test("schema.json follows from FIELDS", async () => {
  const schema = {
    $schema: "https://json-schema.org/draft/2020-12/schema",
    title: "Python core metadata as JSON, by PEP 566 or draft PEP 819",
    type: "object",
    required: FIELDS.filter((field) => field.required).map((field) => jsonKey(field.header)),
    properties: Object.fromEntries(FIELDS.map((field) => [jsonKey(field.header), property(field)])),
    additionalProperties: { anyOf: [string, list] },
  };
  await expect(`${JSON.stringify(schema, null, 2)}\n`).toMatchFileSnapshot("../schema.json");
});

const fits = new Ajv2020().compile(shipped);

test.each(["pep566", "pep819"])("the %s form of any metadata fits the schema", (dialect) => {
  fc.assert(
    fc.property(anyMetadata, (metadata) => fits(toMetadataJson(metadata, { dialect }).value)),
  );
});

test.each([
  { version: undefined },
  { version: 1 },
  { keywords: "a,b" },
  { requires_dist: "a" },
  { project_url: [{ label: "a", url: "b" }] },
  { x_extra: {} },
])("the schema refuses %j", (change) => {
  const good = { metadata_version: "2.4", name: "a", version: "1" };
  expect(fits(good)).toBe(true);
  expect(fits({ ...good, ...change })).toBe(false);
});
