import { formatCoreMetadata } from "@pymeta/core-metadata-parse";
import type { Diagnostic } from "@pymeta/diagnostics";
import { escapeControls } from "@pymeta/diagnostics/internal";
import { toMetadataJson } from "@pymeta/metadata-json";
import { printableJson } from "../../../packages/cli/src/print/escape.js";
import { asWritten } from "../../../packages/cli/src/subject/as-written.js";
import type { Subject } from "../../../packages/cli/src/subject/subject.js";
import { counted, MOST } from "./bounds.js";
import type { Details, Form } from "./verdict.js";

function projectNotes({ project, metadata }: Subject): string[] {
  if (!project) return [];
  if (!project.table)
    return ["With no [project] table, only the build backend knows the metadata."];
  const { readme, license, "license-files": patterns } = project.table;
  const notes = metadata?.version ? [] : ["There is no version here, and a build must give one."];
  return readme || patterns || typeof license === "object"
    ? [...notes, "Pasted text has no files, so what a readme or a license file adds is left out."]
    : notes;
}

function toForm(text: string, diagnostics: readonly Diagnostic[], subject: Subject): Form {
  const over = text.length - MOST.formLength;
  return {
    text: text.slice(0, MOST.formLength).replace(/[^\t\n]+/g, (line) => escapeControls(line)),
    notes: [
      ...projectNotes(subject),
      ...diagnostics.slice(0, MOST.notes).map(({ severity, message }) => `${severity}: ${message}`),
      ...(over > 0 ? [`Only the start is shown, without ${counted(over, "more character")}.`] : []),
    ],
  };
}

/** The metadata as headers and as JSON, each with what it could not hold. */
export function formsOf(subject: Subject): Pick<Details, "headers" | "json"> {
  const metadata = asWritten(subject);
  const headers = formatCoreMetadata(metadata);
  const json = toMetadataJson(metadata);
  return {
    headers: toForm(headers.value ?? "", headers.diagnostics, subject),
    json: toForm(printableJson(json.value ?? {}, 2), json.diagnostics, subject),
  };
}
