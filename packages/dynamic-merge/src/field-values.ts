import { type CoreMetadata, type Field, parsePeople } from "@pymeta/core-metadata-parse";
import { formatPeople, getHeaderValues } from "@pymeta/core-metadata-parse/internal";
import { meaningOf, personMeaning } from "./meaning.js";

/** One value of a field: a header's, or one keyword or person of a comma-separated list. */
export interface FieldValue {
  text: string;
  /** Equal for two values exactly when they mean the same. */
  meaning: string;
  /** Its place in the metadata, such as `["requiresDist", 3]`. */
  path: (string | number)[];
}

/** Whether a field holds a list, which from metadata 2.6 a wheel may only add to. */
export function isListField({ key, multiple }: Field): boolean {
  return multiple || key === "keywords" || key === "authorEmail" || key === "maintainerEmail";
}

/** The values of a field in order, with their meanings. An empty single-use field has none. */
export function fieldValues(metadata: CoreMetadata, field: Field): FieldValue[] {
  const { key } = field;
  const texts = getHeaderValues(metadata, field);
  const toValue = (text: string, index: number): FieldValue => ({
    text,
    meaning: meaningOf(key, text),
    path: isListField(field) ? [key, index] : [key],
  });
  if (field.multiple) return texts.map(toValue);
  const [text = ""] = texts;
  if (key === "authorEmail" || key === "maintainerEmail") {
    return (parsePeople(text).value ?? []).map((person) => ({
      text: formatPeople([person]),
      meaning: personMeaning(person),
      path: [key],
    }));
  }
  const parts = key === "keywords" ? text.split(",") : [text];
  return parts.filter((part) => part.trim()).map(toValue);
}
