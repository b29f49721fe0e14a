import type { CoreMetadata } from "@pymeta/core-metadata-parse";
import { EXIT, type ExitCode } from "../exit.js";
import { exitCodeOf, type Finding, worse } from "../findings.js";
import { stderr } from "../output.js";
import { printFindings } from "../print/text.js";
import { findSubjects } from "../subject/find.js";
import type { Settings, Subject } from "../subject/subject.js";

/** A subject that is known well enough to be listed. */
export type NamedSubject = Subject & { metadata: CoreMetadata & { name: string } };

/** A row for each project, and what kept any from being read. */
export interface Survey<Row> {
  rows: Row[];
  exitCode: ExitCode;
  failures: Finding[];
}

/** Makes a row of each project below the paths. Problems that leave a project readable are passed over. */
export async function survey<Row>(
  paths: string[],
  settings: Settings,
  toRow: (subject: NamedSubject) => Row,
): Promise<Survey<Row>> {
  const result: Survey<Row> = { rows: [], exitCode: EXIT.clean, failures: [] };
  for await (const subject of findSubjects(paths, { ...settings, role: "consumer" })) {
    if (subject.metadata?.name) {
      result.rows.push(toRow(subject as NamedSubject));
      continue;
    }
    const errors = subject.findings.filter(({ severity }) => severity === "error");
    for (const error of errors) result.failures.push(error);
    result.exitCode = worse(result.exitCode, exitCodeOf(errors));
    // A pyproject.toml with no [project] table is valid, and says nothing.
    if (errors.length === 0)
      result.rows.push(toRow({ ...subject, metadata: { name: subject.path } }));
  }
  printFindings(stderr, result.failures);
  return result;
}
