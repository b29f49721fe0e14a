import { type CoreMetadata, FIELDS, type Field } from "@pymeta/core-metadata-parse";
import { findField, rankMetadataVersion } from "@pymeta/core-metadata-parse/internal";
import { closest, isWorthAHint, quote } from "@pymeta/diagnostics/internal";
import { isFutureVersion } from "./identity.js";
import { type Validation, whole } from "./validation.js";

const REQUIRED = /* @__PURE__ */ FIELDS.filter((field) => field.required);

/** Reports each required field that is missing or empty. */
export function checkRequiredFields({ report, metadata }: Validation): void {
  for (const { header, key } of REQUIRED) {
    if (metadata[key]) continue;
    const message = `the required field ${header} is ${metadata[key] === "" ? "empty" : "missing"}`;
    report.add("metadata/missing-field", message, { path: [key] });
  }
}

/** Reports a field that the declared metadata version, of this rank, lacks or has deprecated. */
export function checkAge(
  { report }: Validation,
  input: CoreMetadata,
  rank: number,
  field: Field,
): void {
  const { header, key, since, deprecated } = field;
  if (since !== "1.0" && rank < rankMetadataVersion(since)) {
    const message = `${header} was added in metadata ${since}, but this is version ${input.metadataVersion}`;
    const hint = `declare "Metadata-Version: ${since}" or later; a newer build backend does so`;
    report.add("metadata/field-too-new", message, { hint, path: [key] });
  }
  if (!deprecated || !(rank >= rankMetadataVersion(deprecated.since))) return;
  // A License beside an expression has a diagnostic of its own.
  if (key === "license" && input.licenseExpression !== undefined) return;
  const message = `${header} is deprecated since metadata ${deprecated.since}`;
  report.add("metadata/deprecated-field", message, {
    hint: `use ${deprecated.replacement}`,
    path: [key],
  });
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
