import { toMetadataJson } from "@pymeta/metadata-json";
import { EXIT, type ExitCode } from "../exit.js";
import { exitCodeOf } from "../findings.js";
import { printableJson } from "../print/escape.js";
import { toJsonDiagnostic } from "../print/json.js";
import { openTarget, type Target } from "../subject/find.js";
import type { Settings } from "../subject/subject.js";

/** The output for some targets, in a form that is cheap to pass between threads. */
export interface Lines {
  bytes: Uint8Array;
  /** One for each line. */
  exitCodes: ExitCode[];
  lastPath: string;
}

/** Reads the targets one by one, and makes a line of JSON of each. */
export async function scanTargets(targets: readonly Target[], settings: Settings): Promise<Lines> {
  const lines: Buffer[] = [];
  const exitCodes: ExitCode[] = [];
  let lastPath = "";
  for (const target of targets) {
    const { path, metadata, findings } = await openTarget(target, settings);
    const exitCode = exitCodeOf(findings);
    const line = {
      path,
      ok: exitCode === EXIT.clean,
      metadata: metadata ? toMetadataJson(metadata).value : null,
      diagnostics: findings.map(toJsonDiagnostic),
    };
    lines.push(Buffer.from(`${printableJson(line)}\n`));
    exitCodes.push(exitCode);
    lastPath = path;
  }
  return { bytes: Buffer.concat(lines), exitCodes, lastPath };
}
