import { EXIT, type ExitCode } from "../exit.js";
import { exitCodeOf, type Finding, isUnread, worse } from "../findings.js";
import { counted } from "../print/columns.js";
import { createReporter, type Format } from "../print/reporter.js";
import { findSubjects } from "../subject/find.js";
import type { Limits, Settings, Subject } from "../subject/subject.js";

/** The options of each command whose result is a list of diagnostics. */
export interface ReportOptions {
  format: Format;
  strict?: boolean;
  ignore?: string[];
}

/** Prints the findings of each subject, and gives the exit code. */
export async function report(
  subjects: AsyncIterable<Subject>,
  { format, strict, ignore = [] }: ReportOptions,
): Promise<ExitCode> {
  const reporter = await createReporter(format);
  // An unreadable path is no rule that could be waived.
  const counts = (finding: Finding): boolean => !ignore.includes(finding.code) || isUnread(finding);
  let exitCode: ExitCode = EXIT.clean;
  let count = 0;
  let last = "";
  for await (const subject of subjects) {
    const findings = subject.findings.filter(counts);
    reporter.add(findings);
    exitCode = worse(exitCode, exitCodeOf(findings, strict));
    count++;
    last = subject.path;
  }
  reporter.finish(exitCode === EXIT.clean, count === 1 ? last : counted(count, "path"));
  return exitCode;
}

/** `pymeta check`: every problem in whatever each path is. */
export function check(
  paths: string[],
  options: ReportOptions & Pick<Settings, "role">,
  limits: Limits,
): Promise<ExitCode> {
  const settings = { limits, role: options.role, crossCheck: true, findingsOnly: true };
  return report(findSubjects(paths, settings), options);
}
