import type { CoreMetadata, Field, ProjectUrl } from "@pymeta/core-metadata-parse";
import { type FieldValues, isFreeText } from "@pymeta/core-metadata-parse/internal";
import { quote } from "@pymeta/diagnostics/internal";
import { type Path, type Validation, whole } from "./validation.js";

const PLACEHOLDER = /^UNKNOWN\s*$/;

// The spec's examples fold people's names, and RFC 822 folds addresses.
const FOLDABLE = /^(?:author|maintainer)/;

// Python's `splitlines` also breaks at these, and tools that rewrite a summary use it.
const SUMMARY_BREAK = /[\n\v\f\r\x85\u2028\u2029]/;

/** Leaves out the `UNKNOWN` that distutils wrote for each value that it lacked. */
export function dropPlaceholders({ report, metadata, fields }: Validation): void {
  const isPlaceholder = (field: Field, value: string, index?: number): boolean => {
    if (value[0] !== "U" || !PLACEHOLDER.test(value)) return false;
    const path = index === undefined ? [field.key] : [field.key, index];
    const message = `${field.header} is the placeholder "UNKNOWN"`;
    report.add("metadata/placeholder", message, whole(path, "UNKNOWN", "leave the field out"));
    return true;
  };

  for (const field of fields) {
    const value = metadata[field.key];
    if (typeof value === "string") {
      if (!field.required && isPlaceholder(field, value)) delete metadata[field.key];
    } else if (field.key === "platforms" && metadata.platforms) {
      metadata.platforms = metadata.platforms.filter((one, at) => !isPlaceholder(field, one, at));
      if (metadata.platforms.length === 0) delete metadata.platforms;
    }
  }
}

/** Replaces each string of a field, which has a value, with what `change` makes of it. */
function changeStrings(
  metadata: FieldValues,
  { key }: Field,
  change: (text: string, path: Path) => string,
): void {
  const value = metadata[key] ?? [];
  if (typeof value === "string") {
    metadata[key] = change(value, [key]);
    return;
  }
  metadata[key] = value.map((item, index): string | ProjectUrl => {
    if (typeof item === "string") return change(item, [key, index]);
    const label = change(item.label, [key, index, "label"]);
    return { label, url: change(item.url, [key, index, "url"]) };
  });
}

function hasLineBreak(item: string | ProjectUrl): boolean {
  if (typeof item !== "string") return hasLineBreak(item.label) || hasLineBreak(item.url);
  return item.includes("\n") || item.includes("\r");
}

/**
 * Reports line breaks in one-line fields, and returns those fields. Each break becomes one space,
 * so that the other checks can read the value, and their spans still fit the input.
 */
export function blankLineBreaks({ report, metadata, fields }: Validation): Field[] {
  const folded = fields.filter((field) => {
    const value = metadata[field.key];
    if (!value || isFreeText(field)) return false;
    if (typeof value !== "string") return value.some(hasLineBreak);
    if (field.key === "summary") return SUMMARY_BREAK.test(value);
    return hasLineBreak(value) && !FOLDABLE.test(field.key);
  });

  for (const field of folded) {
    changeStrings(metadata, field, (text, path) => {
      if (SUMMARY_BREAK.test(text)) {
        const message = `${field.header} must be one line, but is ${quote(text)}`;
        report.add("metadata/line-break", message, whole(path, text, "join the lines"));
      }
      return text.replace(new RegExp(SUMMARY_BREAK, "g"), " ");
    });
  }
  return folded;
}

/** Shrinks the indents that `blankLineBreaks` left in these fields to one space. */
export function joinLines(metadata: CoreMetadata, folded: readonly Field[]): void {
  for (const field of folded.filter(({ key }) => metadata[key] !== undefined)) {
    changeStrings(metadata, field, (text) => text.replace(/[ \t]+/g, " ").trim());
  }
}
