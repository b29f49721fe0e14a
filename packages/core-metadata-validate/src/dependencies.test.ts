import { matchPlainRequirement } from "@pymeta/dependency-specifiers/internal";
import { expect, test } from "vitest";
import { validateCoreMetadata } from "./index.js";

const METADATA = {
  metadataVersion: "2.4",
  name: "fern",
  version: "1.0",
  requiresPython: ">=3.9",
  providesExtra: ["dev"],
  requiresDist: ["moss>=2", 'moss; extra == "dev"', 'moss; extra == "docs"', "moss (>=2)"],
};

test("the shortcut for plain requirements, once it is in use, changes no result", () => {
  const validate = () => validateCoreMetadata(METADATA, { role: "publisher" });
  expect(matchPlainRequirement("moss")).toBeUndefined();
  const parsed = validate();
  expect(parsed.diagnostics.map(({ code }) => code)).toEqual([
    "metadata/undeclared-extra",
    "metadata/parenthesised-specifier",
  ]);

  for (let run = 0; run < 1000; run++) validate();
  expect(matchPlainRequirement("moss")).toBe("");
  expect(validate()).toEqual(parsed);
});
