import type { CoreMetadata } from "@pymeta/core-metadata-parse";
import { findField, getHeaderValues, isAtLeast } from "@pymeta/core-metadata-parse/internal";
import { isListField } from "./field-values.js";

/** What an sdist promises of a field in its wheels: all of it, the values it has, or nothing. */
export type FieldStatus = "static" | "partial" | "dynamic";

/** Whether an sdist's metadata version promises more than the name and the version (PEP 643). */
export function makesPromises(sdist: CoreMetadata): boolean {
  return isAtLeast(sdist.metadataVersion, "2.2");
}

/** `fieldStatus` for many fields of one sdist. */
export function statusesOf(sdist: CoreMetadata): (header: string) => FieldStatus {
  const marked = new Set(sdist.dynamic?.map((header) => header.trim().toLowerCase()));
  const promises = makesPromises(sdist);
  const keepsValues = isAtLeast(sdist.metadataVersion, "2.6");
  return (header: string): FieldStatus => {
    const field = findField(header);
    if (field?.key === "name" || field?.key === "version") return "static";
    // These two describe the file, not the project.
    if (!promises || field?.key === "metadataVersion" || field?.key === "dynamic") return "dynamic";
    if (!marked.has(header.toLowerCase())) return "static";
    if (!keepsValues || !field || !isListField(field)) return "dynamic";
    const values = getHeaderValues(sdist, field);
    return (field.multiple ? values.length > 0 : values[0]?.trim()) ? "partial" : "dynamic";
  };
}

/**
 * What may be trusted of a field, named by its header in any case, in a wheel built from this
 * sdist. A field that is absent and cannot appear is `"static"`.
 */
export function fieldStatus(sdist: CoreMetadata, field: string): FieldStatus {
  return statusesOf(sdist)(field);
}
