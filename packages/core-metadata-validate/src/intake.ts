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

// Real metadata comes in hundreds of shapes, and V8 is slow to find a key, or its absence, among them.
const BLANK: CoreMetadata = /* @__PURE__ */ (() =>
  Object.fromEntries([...BY_KEY.keys(), "unparsed"].map((key) => [key, undefined])))();

/** A model that has every key, with no value yet. */
export function blankMetadata(): CoreMetadata {
  return { ...BLANK };
}

/**
 * Copies the input's fields into the validation's model, with the checks that hold for any field.
 * It returns the step that joins broken lines once no span is wanted any more, and gives the keys.
 */
export function takeFields(validation: Validation, input: CoreMetadata): () => Field["key"][] {
  const metadata: FieldValues = validation.metadata;
  const rank = rankMetadataVersion(input.metadataVersion);
  const taken: Field["key"][] = [];
  let blanked: Set<string> | undefined;

  for (const name in input) {
    // Data that has been through JSON often has null for an absent field.
    let value: FieldValue | undefined = (input as FieldValues)[name as Field["key"]] ?? undefined;
    const field = BY_KEY.get(name);
    if (name === "unparsed" && value) validation.metadata.unparsed = input.unparsed;
    if (!field || value === undefined) continue;
    const { key } = field;
    if (isWronglyFolded(field, value)) {
      blanked ??= new Set();
      value = blankLineBreaks(validation, field, value, blanked);
    }
    value = dropPlaceholder(validation, field, value);
    if (value === undefined) continue;
    metadata[key] = value;
    taken.push(key);
    // An empty list is written as no header at all, except that of import names.
    if (typeof value === "string" || value.length > 0 || key === "importNames") {
      checkAge(validation, input, rank, field);
    }
  }

  return () => {
    if (!blanked) return taken;
    for (const key of taken) {
      const value = metadata[key];
      if (value !== undefined) metadata[key] = joinLines(value, blanked);
    }
    return taken;
  };
}

/** The model with only those of these keys that have a value, and `unparsed`. */
export function dropBlanks(metadata: CoreMetadata, keys: readonly Field["key"][]): CoreMetadata {
  const cleaned: FieldValues & Pick<CoreMetadata, "unparsed"> = {};
  for (const key of keys) {
    const value = metadata[key];
    if (value !== undefined) cleaned[key] = value;
  }
  if (metadata.unparsed) cleaned.unparsed = metadata.unparsed;
  return cleaned as CoreMetadata;
}
