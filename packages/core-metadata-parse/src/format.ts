import type { Result } from "@pymeta/diagnostics";
import { PlainReport, quote } from "@pymeta/diagnostics/internal";
import { FIELDS, findField, HEADER_NAME } from "./fields.js";
import { fold, isFreeText, normalizeLineEnds, readValue } from "./folding.js";
import type { CoreMetadata } from "./model.js";
import { type Code, RULES } from "./rules.js";
import { getHeaderValues } from "./values.js";

type Path = (string | number)[];

function reportLoneSurrogate(report: PlainReport<Code>, value: string, path: Path): void {
  if (/\p{Cs}/u.test(value)) {
    report.add("metadata/unwritable", `${quote(value)} is not valid Unicode`, { path });
  }
}

function reportChange(report: PlainReport<Code>, value: string, path: Path): void {
  report.add("metadata/reads-back-changed", `${quote(value)} is trimmed or split when read`, {
    path,
  });
}

function formatHeader(report: PlainReport<Code>, name: string, given: string, path: Path): string {
  const field = findField(name);
  const value = normalizeLineEnds(given);
  const folded = isFreeText(field) ? fold(value, field) : value.trim();
  // Not indented, the next line would start a new header or end them all.
  const safe = folded.replace(/\n(?![ \t])/g, "\n ");
  reportLoneSurrogate(report, value, path);
  if (safe !== folded) {
    report.add("metadata/unwritable", `${name} cannot hold the line break in ${quote(value)}`, {
      path,
    });
  } else if (readValue(safe, field) !== value) {
    reportChange(report, value, path);
  }
  return `${name}: ${safe}\n`;
}

/** Reports list items that joining with commas would change. */
function reportCommas(report: PlainReport<Code>, { keywords, projectUrls }: CoreMetadata): void {
  keywords?.forEach((keyword, index) => {
    if (/^$|^\s|,|\s$/.test(keyword)) reportChange(report, keyword, ["keywords", index]);
  });
  projectUrls?.forEach(({ label, url }, index) => {
    const path = ["projectUrls", index];
    if (label.includes(",")) {
      report.add("metadata/unwritable", `a comma would end the label ${quote(label)}`, { path });
    } else if (url && (/\s$/.test(label) || /^\s/.test(url))) {
      reportChange(report, label, path);
    }
  });
}

/**
 * Writes the text of a METADATA or PKG-INFO file. Even beside an error, no value in the text starts
 * a header or ends the headers.
 */
export function formatCoreMetadata(metadata: CoreMetadata): Result<string> {
  const report = new PlainReport(RULES);
  // The body is the one place where Python reads a description back unchanged.
  const body = metadata.description?.trim() ? normalizeLineEnds(metadata.description) : "";
  reportLoneSurrogate(report, body, ["description"]);
  reportCommas(report, metadata);

  let text = "";
  for (const field of FIELDS) {
    if (body && field.key === "description") continue;
    getHeaderValues(metadata, field).forEach((value, index) => {
      const path = field.multiple ? [field.key, index] : [field.key];
      text += formatHeader(report, field.header, value, path);
    });
  }
  metadata.unparsed?.forEach(({ name, value }, index) => {
    const path = ["unparsed", index];
    const field = findField(name);
    // With a known name it has to be read as a repeat, not as the field itself.
    if (field ? !field.multiple && metadata[field.key] !== undefined : HEADER_NAME.test(name)) {
      text += formatHeader(report, name, value, path);
    } else {
      report.add("metadata/unwritable", `${quote(name)} cannot name an unparsed field`, { path });
    }
  });
  if (body) text += `\n${body}`;
  return report.result(text);
}
