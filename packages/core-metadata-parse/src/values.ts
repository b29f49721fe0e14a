import type { Field } from "./fields.js";
import type { CoreMetadata, ProjectUrl } from "./model.js";

/** The model as seen through `FIELDS`, where a key's type is known only at run time. */
export type FieldValues = Partial<Record<Field["key"], string | (string | ProjectUrl)[]>>;

function splitKeywords(value: string): string[] {
  const keywords: string[] = [];
  for (const part of value.split(",")) {
    const keyword = part.trim();
    if (keyword) keywords.push(keyword);
  }
  return keywords;
}

function splitProjectUrl(value: string): ProjectUrl {
  const comma = value.indexOf(",");
  if (comma < 0) return { label: value, url: "" };
  return { label: value.slice(0, comma).trim(), url: value.slice(comma + 1).trim() };
}

/** Stores the values of all of a field's headers. A single-use field takes the first. */
export function setHeaderValues(
  metadata: FieldValues,
  { key, multiple }: Field,
  values: string[],
): void {
  const first = values[0] as string;
  if (!multiple) metadata[key] = key === "keywords" ? splitKeywords(first) : first;
  else if (key === "projectUrls") metadata[key] = values.map(splitProjectUrl);
  // A lone empty Import-Name says that there are none.
  else metadata[key] = key === "importNames" && !first && values.length === 1 ? [] : values;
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
