import { type CoreMetadata, FIELDS, type Field } from "@pymeta/core-metadata-parse";
import { type FieldValues, rankMetadataVersion } from "@pymeta/core-metadata-parse/internal";
import { checkAge } from "./fields.js";
import {
  blankLineBreaks,
  dropPlaceholder,
  type FieldValue,
  isWronglyFolded,
  joinLines,
} from "./text.js";
import type { Validation } from "./validation.js";

const BY_KEY: ReadonlyMap<string, Field> = /* @__PURE__ */ (() =>
  new Map(FIELDS.map((field) => [field.key, field])))();

/**
 * Copies the input's fields into the model that is being cleaned, with the checks that hold for any
 * field. It returns the step that ends the cleaning, once no span is wanted any more.
 */
export function takeFields(validation: Validation, input: CoreMetadata): () => void {
  const metadata: FieldValues = validation.metadata;
  const rank = rankMetadataVersion(input.metadataVersion);
  const folded: [key: Field["key"], blanked: Set<string>][] = [];

  for (const name in input) {
    const field = BY_KEY.get(name);
    // Data that has been through JSON often has null for an absent field.
    let value: FieldValue | undefined = (input as FieldValues)[name as Field["key"]] ?? undefined;
    if (!field || value === undefined) continue;
    const { key } = field;
    if (isWronglyFolded(field, value)) {
      const blanked = new Set<string>();
      value = blankLineBreaks(validation, field, value, blanked);
      folded.push([key, blanked]);
    }
    value = dropPlaceholder(validation, field, value);
    if (value === undefined) continue;
    metadata[key] = value;
    // An empty list is written as no header at all, except that of import names.
    if (typeof value === "string" || value.length > 0 || key === "importNames")
      checkAge(validation, input, rank, field);
  }
  if (input.unparsed) validation.metadata.unparsed = input.unparsed;

  return () => {
    for (const [key, blanked] of folded) {
      const value = metadata[key];
      if (value !== undefined) metadata[key] = joinLines(value, blanked);
    }
  };
}
