import { relative, sep } from "node:path";
import type { Finding } from "../findings.js";

/** A finding as a code host shows it: on a file of the repository. */
export interface Annotation {
  /** From the working directory, with forward slashes. */
  file: string;
  text: string;
  region?: { line: number; column: number; endLine: number; endColumn: number };
}

/** A host cannot show a line inside an archive, so that place goes into the text. */
export function toAnnotation(finding: Finding): Annotation {
  const { source, message, hint, line, column = 1, endLine, endColumn = column } = finding;
  const file = relative(".", source.file).replaceAll(sep, "/") || ".";
  const text = hint ? `${message} (hint: ${hint})` : message;
  if (source.member !== undefined) {
    return { file, text: `${source.member}${line === undefined ? "" : `:${line}`}: ${text}` };
  }
  if (line === undefined) return { file, text };
  return { file, text, region: { line, column, endLine: endLine ?? line, endColumn } };
}
