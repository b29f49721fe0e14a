import { FIELDS } from "@pymeta/core-metadata-parse";
import { findField, rankMetadataVersion } from "@pymeta/core-metadata-parse/internal";
import { closest, isWorthAHint, quote } from "@pymeta/diagnostics/internal";
import { isFutureVersion } from "./identity.js";
import { type Validation, whole } from "./validation.js";

/** Checks which fields are there: the required ones, and none too new or deprecated. */
export function checkFields({ report, metadata, fields }: Validation): void {
  const declared = metadata.metadataVersion;
  const rank = rankMetadataVersion(declared);
  for (const { header, key, since, required, deprecated } of fields) {
    const value = metadata[key];
    if (required && !value) {
      const message = `the required field ${header} is ${value === "" ? "empty" : "missing"}`;
      report.add("metadata/missing-field", message, { path: [key] });
    }
    // An empty list is written as no header at all, except that of import names.
    if (value === undefined || (value.length === 0 && key !== "importNames" && value !== ""))
      continue;

    if (rank < rankMetadataVersion(since)) {
      const message = `${header} was added in metadata ${since}, but this is version ${declared}`;
      const hint = `declare "Metadata-Version: ${since}" or later; a newer build backend does so`;
      report.add("metadata/field-too-new", message, { hint, path: [key] });
    }
    // A License beside an expression has a diagnostic of its own.
    const superseded = key === "license" && metadata.licenseExpression !== undefined;
    if (deprecated && !superseded && rank >= rankMetadataVersion(deprecated.since)) {
      const message = `${header} is deprecated since metadata ${deprecated.since}`;
      const hint = `use ${deprecated.replacement}`;
      report.add("metadata/deprecated-field", message, { hint, path: [key] });
    }
  }
}

function fieldHint({ report }: Validation, name: string): string | undefined {
  const headers = FIELDS.map((field) => field.header);
  const meant = isWorthAHint(report) ? closest(name, headers) : undefined;
  return meant && `write "${meant}"`;
}

/** Reports the fields that the spec does not define. A repeat is the parser's to report. */
export function checkUnknownFields(validation: Validation): void {
  const { report, metadata } = validation;
  // A later metadata version may well define them.
  if (!metadata.unparsed || isFutureVersion(metadata.metadataVersion)) return;
  metadata.unparsed.forEach(({ name }, index) => {
    if (findField(name)) return;
    const details = whole(["unparsed", index, "name"], name, fieldHint(validation, name));
    report.add("metadata/unknown-field", `${quote(name)} is not a core metadata field`, details);
  });
}

/** Checks that each `Dynamic` names a field that may be dynamic. */
export function checkDynamic(validation: Validation): void {
  const { report, metadata } = validation;
  metadata.dynamic?.forEach((name, index) => {
    const field = findField(name);
    const path = ["dynamic", index];
    if (field?.required) {
      const hint = "remove it: an sdist and its wheels always agree on this field";
      const message = `${field.header} cannot be dynamic`;
      report.add("metadata/dynamic-required-field", message, whole(path, name, hint));
    } else if (!field && !isFutureVersion(metadata.metadataVersion)) {
      const hint = fieldHint(validation, name) ?? 'name one header, such as "Requires-Dist"';
      const message = `Dynamic names ${quote(name)}, which is not a core metadata field`;
      report.add("metadata/dynamic-unknown-field", message, whole(path, name, hint));
    }
  });
}
