import type { CoreMetadata, Field, ProjectUrl, UnparsedField } from "@pymeta/core-metadata-parse";
import { setHeaderValues } from "@pymeta/core-metadata-parse/internal";
import type { Result, Role } from "@pymeta/diagnostics";
import {
  DEFAULT_MAX_BYTES,
  DEFAULT_MAX_DEPTH,
  isTable,
  quote,
  Report,
} from "@pymeta/diagnostics/internal";
import { fieldOfKey, headerName, jsonKey } from "./keys.js";
import { type Code, RULES } from "./rules.js";
import { readJsonText } from "./text.js";

/** Options of `fromMetadataJson`. The limits apply to text and bytes. */
export interface FromMetadataJsonOptions {
  role?: Role;
  /** 64 MiB by default. */
  maxBytes?: number;
  /** 100 by default. */
  maxDepth?: number;
}

type Path = (string | number)[];

function describe(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (typeof value === "object") return Array.isArray(value) ? "a list" : "an object";
  return `a ${typeof value}`;
}

/** Any value as text, so that one of the wrong type is kept too. */
function asText(value: unknown): string {
  if (typeof value === "string") return value;
  try {
    return JSON.stringify(value) ?? String(value);
  } catch {
    // A caller's own object can be circular or hold a BigInt.
    return describe(value);
  }
}

function readString(report: Report<Code>, value: unknown, path: Path): string {
  if (typeof value !== "string") {
    const message = `expected a string in ${quote(String(path[0]))}, found ${describe(value)}`;
    const hint = typeof value === "number" ? "put the value in double quotes" : undefined;
    report.add("json/wrong-type", message, { hint, path });
  }
  return asText(value);
}

function readList(report: Report<Code>, key: string, value: unknown): string[] {
  if (Array.isArray(value)) {
    return Array.from(value, (item, index) => readString(report, item, [key, index]));
  }
  report.add(
    typeof value === "string" ? "json/nonstandard-form" : "json/wrong-type",
    `expected a list of strings in ${quote(key)}, found ${describe(value)}`,
    { path: [key] },
  );
  return [asText(value)];
}

function readField(
  report: Report<Code>,
  metadata: CoreMetadata,
  field: Field,
  [key, value]: [string, unknown],
): void {
  if (field.key === "projectUrls" && isTable(value)) {
    metadata.projectUrls = Object.entries(value).map(
      ([label, url]): ProjectUrl => ({ label, url: readString(report, url, [key, label]) }),
    );
  } else if (field.key === "keywords" && Array.isArray(value)) {
    metadata.keywords = readList(report, key, value);
  } else if (field.multiple || field.key === "keywords") {
    setHeaderValues(metadata, field, readList(report, key, value));
  } else {
    setHeaderValues(metadata, field, [readString(report, value, [key])]);
  }
}

/** Reads either dialect, from a parsed value or from the text or bytes of a JSON file. */
export function fromMetadataJson(
  input: unknown,
  {
    role,
    maxBytes = DEFAULT_MAX_BYTES,
    maxDepth = DEFAULT_MAX_DEPTH,
  }: FromMetadataJsonOptions = {},
): Result<CoreMetadata> {
  const report = new Report(RULES, role);
  const isFile = typeof input === "string" || input instanceof Uint8Array;
  const json = isFile ? readJsonText(report, input, { maxBytes, maxDepth }) : input;
  if (!isTable(json)) {
    if (report.ok) report.add("json/wrong-type", `expected an object, found ${describe(json)}`);
    return report.failure();
  }

  const metadata: CoreMetadata = {};
  const unparsed: UnparsedField[] = [];
  let room = maxBytes;
  for (const [key, value] of Object.entries(json)) {
    // Many writers give every key, with null for a field that is absent.
    if (value === null || value === undefined) continue;
    const field = fieldOfKey(key);
    const standard = field ? jsonKey(field.header) : key;
    const taken =
      field && key !== standard && (field.key in metadata || (json[standard] ?? null) !== null);
    if (taken) {
      const message = `${quote(key)} and another key both stand for ${field.header}`;
      report.add("json/duplicate-key", message, { hint: `keep only "${standard}"`, path: [key] });
    } else if (key !== standard) {
      const message = `${quote(key)} is not how the JSON form spells this key`;
      report.add("json/nonstandard-form", message, { hint: `write "${standard}"`, path: [key] });
    }

    if (field && !taken) {
      readField(report, metadata, field, [key, value]);
      continue;
    }
    const items: unknown[] = Array.isArray(value) && value.length > 0 ? value : [value];
    if (items.some((item) => typeof item !== "string")) {
      const message = `${quote(key)} is neither a string nor a list with strings, and is kept as JSON text`;
      report.add("json/nonstandard-form", message, { path: [key] });
    }
    // Each item becomes a field that repeats the key, so a small file could stand for a vast one.
    room -= key.length * items.length;
    if (room < 0) {
      const message = `with ${quote(key)} repeated for each item, the fields are larger than maxBytes (${maxBytes})`;
      report.add("json/limit-exceeded", message, { path: [key] });
      return report.failure();
    }
    const name = headerName(key);
    for (const item of items) unparsed.push({ name, value: asText(item) });
  }
  if (unparsed.length > 0) metadata.unparsed = unparsed;
  return report.result(metadata);
}
