import type { Field, ProjectUrl } from "@pymeta/core-metadata-parse";
import { type FieldValues, isFreeText } from "@pymeta/core-metadata-parse/internal";
import { quote } from "@pymeta/diagnostics/internal";
import { type Path, type Validation, whole } from "./validation.js";

/** The value of a field that is there. */
export type FieldValue = NonNullable<FieldValues[Field["key"]]>;

const PLACEHOLDER = /^UNKNOWN\s*$/;

// The spec's examples fold people's names, and RFC 822 folds addresses.
const FOLDABLE = /^(?:author|maintainer)/;

// Python's `splitlines` also breaks at these, and tools that rewrite a summary use it.
const LINE_BREAK = /[\n\v\f\r\x85\u2028\u2029]/;

function isPlaceholder(item: string | ProjectUrl): boolean {
  return typeof item === "string" && item[0] === "U" && PLACEHOLDER.test(item);
}

function reportPlaceholder({ report }: Validation, { header }: Field, path: Path): undefined {
  const details = whole(path, "UNKNOWN", "leave the field out");
  report.add("metadata/placeholder", `${header} is the placeholder "UNKNOWN"`, details);
}

/** The value without the `UNKNOWN` that distutils wrote for what it lacked, if anything is left. */
export function dropPlaceholder(
  validation: Validation,
  field: Field,
  value: FieldValue,
): FieldValue | undefined {
  const { key } = field;
  if (typeof value === "string") {
    // No tool that wrote placeholders knew license expressions.
    if (!isPlaceholder(value) || field.required || key === "licenseExpression") return value;
    return reportPlaceholder(validation, field, [key]);
  }
  if (key !== "platforms" && (key !== "keywords" || value.length !== 1)) return value;
  const kept: typeof value = [];
  for (const [index, item] of value.entries()) {
    if (isPlaceholder(item)) reportPlaceholder(validation, field, [key, index]);
    else kept.push(item);
  }
  return kept.length > 0 ? kept : undefined;
}

function mapStrings(
  value: FieldValue,
  key: string,
  change: (text: string, path: Path) => string,
): FieldValue {
  if (typeof value === "string") return change(value, [key]);
  return value.map((item, index): string | ProjectUrl => {
    if (typeof item === "string") return change(item, [key, index]);
    const label = change(item.label, [key, index, "label"]);
    return { label, url: change(item.url, [key, index, "url"]) };
  });
}

function hasLineBreak(item: string | ProjectUrl): boolean {
  if (typeof item !== "string") return hasLineBreak(item.label) || hasLineBreak(item.url);
  return item.includes("\n") || item.includes("\r");
}

/** Whether a field that holds one line, or one for each entry, has a line break. */
export function isWronglyFolded(field: Field, value: FieldValue): boolean {
  if (typeof value !== "string") {
    for (const item of value) if (hasLineBreak(item)) return true;
    return false;
  }
  if (field.key === "summary") return LINE_BREAK.test(value);
  return !isFreeText(field) && hasLineBreak(value) && !FOLDABLE.test(field.key);
}

/**
 * Reports each line break, and puts a space in its place, so that the other checks can read the
 * value and their spans still fit the input. `blanked` collects the strings that result.
 */
export function blankLineBreaks(
  { report }: Validation,
  { header, key }: Field,
  value: FieldValue,
  blanked: Set<string>,
): FieldValue {
  return mapStrings(value, key, (text, path) => {
    if (!LINE_BREAK.test(text)) return text;
    const message = `${header} must be one line, but is ${quote(text)}`;
    report.add("metadata/line-break", message, whole(path, text, "join the lines"));
    const line = text.replace(new RegExp(LINE_BREAK, "g"), " ");
    blanked.add(line);
    return line;
  });
}

/** Shrinks the indents that `blankLineBreaks` left to one space. */
export function joinLines(value: FieldValue, blanked: ReadonlySet<string>): FieldValue {
  return mapStrings(value, "", (text) =>
    blanked.has(text) ? text.replace(/[ \t]+/g, " ").trim() : text,
  );
}
