import { type CoreMetadata, FIELDS, type ProjectUrl } from "@pymeta/core-metadata-parse";
import { getHeaderValues } from "@pymeta/core-metadata-parse/internal";
import type { Result } from "@pymeta/diagnostics";
import { quote, Report } from "@pymeta/diagnostics/internal";
import { fieldOfKey, jsonKey } from "./keys.js";
import { type Code, RULES } from "./rules.js";

/** `project_url` is a list of strings in `pep566`, and an object in the draft `pep819`. */
export type MetadataJsonDialect = "pep566" | "pep819";

/** Core metadata in its JSON form, as `schema.json` describes it. */
export type MetadataJson = Record<string, string | string[] | Record<string, string>>;

function urlsByLabel(report: Report<Code>, urls: readonly ProjectUrl[]): Record<string, string> {
  const byLabel = new Map<string, string>();
  urls.forEach(({ label, url }, index) => {
    if (byLabel.has(label)) {
      report.add("json/not-representable", `a second URL labelled ${quote(label)} is left out`, {
        hint: "give each URL its own label, or use the pep566 dialect",
        path: ["projectUrls", index],
      });
    } else {
      byLabel.set(label, url);
    }
  });
  return Object.fromEntries(byLabel);
}

function reportCommaLabels(report: Report<Code>, urls: readonly ProjectUrl[]): void {
  urls.forEach(({ label }, index) => {
    if (!label.includes(",")) return;
    report.add("json/not-representable", `readers end the label ${quote(label)} at its comma`, {
      path: ["projectUrls", index, "label"],
    });
  });
}

function unknownFields(report: Report<Code>, metadata: CoreMetadata): Map<string, string[]> {
  const byKey = new Map<string, string[]>();
  metadata.unparsed?.forEach(({ name, value }, index) => {
    const key = jsonKey(name);
    // Neither a repeat nor a look-alike such as "Requires_Dist" may pass for the field itself.
    if (fieldOfKey(key)) {
      const message = `${quote(`${name}: ${value}`)} is left out, as the key ${quote(key)} is taken`;
      report.add("json/not-representable", message, { path: ["unparsed", index] });
    } else if (!byKey.get(key)?.push(value)) {
      byKey.set(key, [value]);
    }
  });
  return byKey;
}

/** The JSON form of core metadata, with a warning for whatever the dialect cannot hold. */
export function toMetadataJson(
  metadata: CoreMetadata,
  { dialect = "pep566" }: { dialect?: MetadataJsonDialect } = {},
): Result<MetadataJson> {
  const report = new Report(RULES);
  const entries: [string, MetadataJson[string]][] = [];
  for (const field of FIELDS) {
    const values = getHeaderValues(metadata, field);
    const [first] = values;
    if (first === undefined) continue;
    let value: MetadataJson[string] = field.multiple ? values : first;
    if (field.key === "keywords" || field.key === "importNames") {
      value = [...(metadata[field.key] ?? [])];
    } else if (field.key === "projectUrls") {
      const urls = metadata.projectUrls ?? [];
      if (dialect === "pep819") value = urlsByLabel(report, urls);
      else reportCommaLabels(report, urls);
    }
    entries.push([jsonKey(field.header), value]);
  }
  for (const [key, values] of unknownFields(report, metadata)) {
    entries.push([key, values.length > 1 ? values : values.join("")]);
  }
  // Unlike an assignment, fromEntries makes "__proto__" an ordinary key.
  return report.result(Object.fromEntries(entries));
}
