import type { Field } from "./fields.js";
import type { CoreMetadata, ProjectUrl } from "./model.js";

/** The model as seen through `FIELDS`, where a key's type is known only at run time. */
export type FieldValues = Partial<Record<Field["key"], string | (string | ProjectUrl)[]>>;

function splitKeywords(value: string): string[] {
  const parts = value.split(",");
  return parts.map((part) => part.trim()).filter((keyword) => keyword);
}

function splitProjectUrl(value: string): ProjectUrl {
  const comma = value.indexOf(",");
  if (comma < 0) return { label: value, url: "" };
  return { label: value.slice(0, comma).trim(), url: value.slice(comma + 1).trim() };
}

/** Stores the value of one header, unless its field is single-use and has one already. */
export function addHeaderValue(
  metadata: FieldValues,
  { key, multiple }: Field,
  value: string,
): boolean {
  const earlier = metadata[key];
  if (multiple) {
    const item = key === "projectUrls" ? splitProjectUrl(value) : value;
    if (earlier) (earlier as unknown[]).push(item);
    else metadata[key] = [item];
  } else if (earlier === undefined) {
    metadata[key] = key === "keywords" ? splitKeywords(value) : value;
  }
  return multiple || earlier === undefined;
}

/** Reads a lone empty `Import-Name` as what it says: that there are none. */
export function settleImportNames(metadata: CoreMetadata): void {
  if (metadata.importNames?.length === 1 && !metadata.importNames[0]) metadata.importNames = [];
}

/** Stores the values of all of a field's headers. A single-use field takes the first. */
export function setHeaderValues(metadata: CoreMetadata, field: Field, values: string[]): void {
  if (field.multiple) (metadata as FieldValues)[field.key] = [];
  for (const value of values) addHeaderValue(metadata, field, value);
  settleImportNames(metadata);
}

/** The values of the headers that stand for a field, before any folding. */
export function getHeaderValues(metadata: CoreMetadata, { key }: Field): string[] {
  const value = (metadata as FieldValues)[key];
  if (typeof value === "string") return [value];
  if (!value) return [];
  if (key === "keywords") return [value.join(",")];
  if (key === "importNames" && value.length === 0) return [""];
  return value.map((item) => {
    if (typeof item === "string") return item;
    return item.url ? `${item.label}, ${item.url}` : item.label;
  });
}
