import { toMetadataJson } from "@pymeta/metadata-json";
import { EXIT, type ExitCode } from "../exit.js";
import { exitCodeOf, worse } from "../findings.js";
import { stdout } from "../output.js";
import { printableJson } from "../print/escape.js";
import { toJsonDiagnostic } from "../print/json.js";
import { Progress } from "../print/progress.js";
import { findSubjects } from "../subject/find.js";
import type { Limits, Settings } from "../subject/subject.js";

/** `pymeta scan`: one line of JSON for each distribution or metadata file below the paths. */
export async function scan(
  paths: string[],
  { role = "consumer" }: Pick<Settings, "role">,
  limits: Limits,
): Promise<ExitCode> {
  const progress = new Progress();
  let exitCode: ExitCode = EXIT.clean;
  let read = 0;
  let failed = 0;
  try {
    for await (const { path, metadata, findings } of findSubjects(
      paths,
      { limits, role, metadataOnly: true },
      true,
    )) {
      const own = exitCodeOf(findings);
      const line = {
        path,
        ok: own === EXIT.clean,
        metadata: metadata ? toMetadataJson(metadata).value : null,
        diagnostics: findings.map(toJsonDiagnostic),
      };
      if (stdout.isTerminal) progress.clear();
      stdout.write(`${printableJson(line)}\n`);
      exitCode = worse(exitCode, own);
      if (stdout.isClosed) break;
      read++;
      if (!line.ok) failed++;
      progress.update(() => `${read} read, ${failed} with errors: ${path}`);
    }
  } finally {
    progress.clear();
  }
  return exitCode;
}
