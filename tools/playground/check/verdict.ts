import type { LocatedDiagnostic, Role } from "@pymeta/diagnostics";
import type { KeyStatus } from "@pymeta/dynamic-merge";
import type { Kind } from "../../../packages/cli/src/subject/content.js";

/** A format that can be typed. */
export type Format = Exclude<Kind, "archive">;

/** What the page asks its worker to check. */
export interface Question {
  input: string | File;
  role: Role | "index";
  /** By default, what the input's name or content suggests. */
  format?: Format;
}

/** A file that was opened, or a member of an archive, as the editor shows it. */
export interface Sheet {
  name: string;
  text: string;
  format?: Format;
  /** Whether `text` is only the start of the file. */
  isCut: boolean;
}

/** A diagnostic with the archive member that it is about. */
export interface Problem extends LocatedDiagnostic {
  member?: string;
}

/** One line of the summary. `url` is as the package wrote it, and may have any scheme. */
export interface Line {
  text: string;
  url?: string;
}

/** One labelled part of the summary. */
export interface Section {
  label: string;
  lines: Line[];
  /** Says what a build may still change, or how many lines were left out. */
  notes: string[];
}

/** The metadata in one of its two written forms. */
export interface Form {
  text: string;
  notes: string[];
}

/** How much of each key or field is known without a build. */
export interface Statuses {
  note: string;
  rows: { name: string; status: KeyStatus }[];
}

/** What is shown of metadata that could be read. */
export interface Details {
  summary: Section[];
  headers: Form;
  json: Form;
  statuses: Statuses;
}

/** The worker's answer. Every part is bounded, so that showing it cannot stall the page. */
export interface Verdict {
  kind: Kind;
  /** Empty for typed text, which the editor already has. */
  sheets: Sheet[];
  /** The first of them; the two counts are of all. */
  problems: Problem[];
  errors: number;
  warnings: number;
  details?: Details;
}
