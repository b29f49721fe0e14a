import type { Result } from "@pymeta/diagnostics";
import { PlainReport, quote } from "@pymeta/diagnostics/internal";
import { FIELDS, type Field, findField, HEADER_NAME } from "./fields.js";
import { fold, isFreeText, normalizeLineEnds, readValue } from "./folding.js";
import type { CoreMetadata } from "./model.js";
import { type Code, RULES } from "./rules.js";
import { getHeaderValues } from "./values.js";

type Path = (string | number)[];

// Not indented, the next line would start a new header or end them all.
const BARE_LINE_BREAK = /\n(?![ \t])/g;

function reportLoneSurrogate(report: PlainReport<Code>, value: string, path: Path): void {
  if (/\p{Cs}/u.test(value)) {
    report.add("metadata/unwritable", `${quote(value)} is not valid Unicode`, { path });
  }
}

function formatHeader(report: PlainReport<Code>, name: string, given: string, path: Path): string {
  const field = findField(name);
  const value = normalizeLineEnds(given);
  const folded = field && isFreeText(field) ? fold(value, field) : value.trim();
  const safe = folded.replace(BARE_LINE_BREAK, "\n ");
  const readBack = readValue(safe, field);
  reportLoneSurrogate(report, value, path);
  if (safe !== folded) {
    report.add("metadata/unwritable", `${name} cannot hold the line break in ${quote(value)}`, {
      hint: "write it on one line",
      path,
    });
  } else if (readBack !== value) {
    report.add("metadata/reads-back-changed", `the space around ${quote(value)} is lost`, { path });
  }
  return `${name}: ${safe}\n`;
}

/** Reports list items that joining with commas would change. */
function reportCommas(report: PlainReport<Code>, { keywords, projectUrls }: CoreMetadata): void {
  keywords?.forEach((keyword, index) => {
    if (keyword && keyword === keyword.trim() && !keyword.includes(",")) return;
    const message = `the keyword ${quote(keyword)} is split at commas, trimmed, or dropped if empty`;
    report.add("metadata/reads-back-changed", message, { path: ["keywords", index] });
  });
  projectUrls?.forEach(({ label, url }, index) => {
    const path = ["projectUrls", index];
    if (label.includes(",")) {
      report.add("metadata/unwritable", `a comma would end the label ${quote(label)}`, { path });
    } else if (url && (label !== label.trimEnd() || url !== url.trimStart())) {
      report.add("metadata/reads-back-changed", `the space after ${quote(label)} is lost`, {
        path,
      });
    }
  });
}

/** Whether a header with this name would be read as the field itself, not as a leftover. */
function wouldBecomeField(metadata: CoreMetadata, field: Field | undefined): boolean {
  return field !== undefined && (field.multiple || metadata[field.key] === undefined);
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
    if (HEADER_NAME.test(name) && !wouldBecomeField(metadata, findField(name))) {
      text += formatHeader(report, name, value, path);
    } else {
      report.add("metadata/unwritable", `${quote(name)} cannot name an unparsed field`, { path });
    }
  });
  return report.result(body ? `${text}\n${body}` : text);
}
