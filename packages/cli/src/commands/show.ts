import { type CoreMetadata, formatCoreMetadata } from "@pymeta/core-metadata-parse";
import type { Diagnostic } from "@pymeta/diagnostics";
import { quote } from "@pymeta/diagnostics/internal";
import { isProjectKey, PROJECT_KEYS } from "@pymeta/dynamic-merge/internal";
import { type MetadataJsonDialect, toMetadataJson } from "@pymeta/metadata-json";
import { type ExitCode, UsageError } from "../exit.js";
import { exitCodeOf, findingsIn } from "../findings.js";
import { stderr, stdout } from "../output.js";
import { colorsFor } from "../print/colors.js";
import { printableJson } from "../print/escape.js";
import { formatSummary } from "../print/summary.js";
import { printFindings } from "../print/text.js";
import { printVerbatim } from "../print/verbatim.js";
import { asWritten } from "../subject/as-written.js";
import { findOneSubject } from "../subject/find.js";
import type { Limits, Settings } from "../subject/subject.js";

/** The options of `show`. */
export interface ShowOptions extends Pick<Settings, "role"> {
  format?: "text" | "json";
  core?: boolean;
  dialect?: MetadataJsonDialect;
  set?: string[];
}

/** A value is JSON if it starts like a list or a table and its key can be one, and else a string. */
function parseAssignment(text: string): [key: string, value: unknown] {
  const equals = text.indexOf("=");
  if (equals < 1)
    throw new UsageError(`--set takes KEY=VALUE, as in version=1.2, not ${quote(text)}`);
  const [key, value] = [text.slice(0, equals), text.slice(equals + 1)];
  const isText = isProjectKey(key) && PROJECT_KEYS[key].shape === "string";
  try {
    return [key, !isText && /^[[{]/.test(value) ? JSON.parse(value) : value];
  } catch {
    throw new UsageError(`--set: ${quote(value)} is not JSON; write a list as in '["a", "b"]'`);
  }
}

function printConverted(metadata: CoreMetadata, { format, dialect }: ShowOptions): Diagnostic[] {
  if (format === "json") {
    const { value, diagnostics } = toMetadataJson(metadata, { dialect });
    stdout.write(`${printableJson(value, 2)}\n`);
    return diagnostics;
  }
  const { value = "", diagnostics } = formatCoreMetadata(metadata);
  printVerbatim(value);
  return diagnostics;
}

/** `pymeta show`: one project's metadata, as a summary, as JSON or as headers. */
export async function show(path: string, options: ShowOptions, limits: Limits): Promise<ExitCode> {
  const { role = "consumer", core, set } = options;
  const json = options.format === "json";
  const provided = set || core ? Object.fromEntries((set ?? []).map(parseAssignment)) : undefined;
  const subject = await findOneSubject(path, {
    limits,
    role,
    provided,
    needsVersion: core,
    metadataOnly: json || core,
  });
  const { metadata, project, source = { file: subject.path } } = subject;
  if (set && metadata && !project) {
    throw new UsageError(
      `--set fills the dynamic keys of a pyproject.toml, which ${quote(path)} is not`,
    );
  }
  if (provided && project && !project.table) {
    throw new UsageError(
      `${quote(subject.path)} has no [project] table, so only its build backend knows its metadata`,
    );
  }

  let { findings } = subject;
  if (metadata && (json || core)) {
    findings = findings.concat(
      findingsIn(source, printConverted(asWritten(subject, limits), options)),
    );
  } else if (metadata) {
    stdout.write(formatSummary(subject, colorsFor(stdout)));
  }
  if (metadata && findings.length > 0 && stdout.isTerminal) stderr.write("\n");
  printFindings(stderr, findings);
  return exitCodeOf(findings);
}
