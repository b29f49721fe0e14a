import { locate } from "@pymeta/core-metadata-parse";

/** A metadata file with these lines after the required ones. */
export function file(lines, { metadataVersion = "2.4", name = "fern", version = "1.0" } = {}) {
  return `Metadata-Version: ${metadataVersion}\nName: ${name}\nVersion: ${version}\n${lines}\n`;
}

/** Each problem of a result as its code, its severity, the text that it underlines, and its hint. */
export function underlined(text, { diagnostics }) {
  const lines = text.split(/(?<=\n)/);
  const offset = (line, column) => lines.slice(0, line - 1).join("").length + column - 1;
  return locate(text, diagnostics).map((found) => [
    found.code,
    found.severity,
    text.slice(offset(found.line, found.column), offset(found.endLine, found.endColumn)),
    found.hint,
  ]);
}
