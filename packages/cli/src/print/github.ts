import type { Finding } from "../findings.js";
import type { Output } from "../output.js";
import { toAnnotation } from "./annotation.js";
import { printable } from "./escape.js";
import type { Reporter } from "./reporter.js";

// Once the text is printable it has no line end, so only these can be misread.
const IN_MESSAGE = /%/g;
const IN_PROPERTY = /[%:,]/g;

function encode(text: string, special: RegExp): string {
  return printable(text).replace(special, encodeURIComponent);
}

function formatCommand(finding: Finding): string {
  const { file, text, region } = toAnnotation(finding);
  let place = `file=${encode(file, IN_PROPERTY)}`;
  if (region) place += `,line=${region.line},endLine=${region.endLine}`;
  // GitHub takes columns only within one line, and counts the last one in.
  if (region && region.line === region.endLine) {
    place += `,col=${region.column},endColumn=${Math.max(region.endColumn - 1, region.column)}`;
  }
  return `::${finding.severity} ${place},title=${finding.code}::${encode(text, IN_MESSAGE)}\n`;
}

/** Prints one workflow command for each finding, which GitHub Actions shows as an annotation. */
export function githubReporter(output: Output): Reporter {
  return {
    add: (findings) => output.write(findings.map(formatCommand).join("")),
    finish: () => {},
  };
}
