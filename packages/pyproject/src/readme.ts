import { isTable, quote, type Report } from "@pymeta/diagnostics/internal";
import type { Project } from "@pymeta/dynamic-merge";
import { checkFileOrText, checkPath } from "./file-path.js";
import { inValue, type Path } from "./place.js";
import type { Code } from "./rules.js";
import { readStringKeys, reportType } from "./shape.js";

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  ".md": "text/markdown",
  ".rst": "text/x-rst",
  ".txt": "text/plain",
};

/** The content type that a readme declares, or that follows from its suffix. */
export function contentTypeOf(readme: Project["readme"]): string | undefined {
  if (typeof readme !== "string") return readme?.["content-type"];
  const dot = readme.lastIndexOf(".");
  return dot < 0 ? undefined : CONTENT_TYPES[readme.slice(dot).toLowerCase()];
}

/** Reads and checks `readme`. */
export function readReadme(value: unknown, path: Path, report: Report<Code>): Project["readme"] {
  if (typeof value === "string") {
    checkPath(value, path, report);
    if (value && !contentTypeOf(value)) {
      const type = /\.m(?:ark)?do?w?n$/i.test(value) ? "text/markdown" : "text/plain";
      const key = value.includes("\n") ? "text" : "file";
      const hint = `write { ${key} = ${quote(value)}, content-type = "${type}" }`;
      const message = `the content type of ${quote(value)} does not follow from its suffix`;
      report.add("pyproject/unknown-readme-suffix", message, inValue(path, value, hint));
    }
    return value;
  }
  if (!isTable(value)) {
    return reportType(
      report,
      path,
      value,
      "a string or a table",
      'name one file, as in "README.md"',
    );
  }
  const readme = readStringKeys(value, ["file", "text", "content-type"], path, report);
  checkFileOrText(value, path, report);
  if (value["content-type"] === undefined) {
    const hint = `add content-type = "${contentTypeOf(readme.file) ?? "text/markdown"}"`;
    report.add("pyproject/missing-key", 'project.readme needs "content-type"', { hint, path });
  }
  return readme;
}
