import { statSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { DEFAULT_MAX_BYTES, decodeText, quote } from "@pymeta/diagnostics/internal";
import { locate, parsePyproject } from "@pymeta/pyproject";
import { loadProject } from "@pymeta/pyproject/node";
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { EXIT, type ExitCode, UsageError } from "../exit.js";
import { findingsIn } from "../findings.js";
import { askForLicense, canAsk } from "../fix/ask.js";
import { planFix } from "../fix/plan.js";
import { rewrite } from "../fix/rewrite.js";
import { parseLicenseFlag } from "../license-flag.js";
import { stderr } from "../output.js";
import { printable } from "../print/escape.js";
import { printFindings } from "../print/text.js";
import { printVerbatim } from "../print/verbatim.js";
import { readContent, STDIN } from "../subject/content.js";
import type { Limits } from "../subject/subject.js";
import { unreadableSubject } from "../subject/unreadable.js";

/** After one of these the table is not whole, and a change could lose what was not read. */
const OBSTACLES = /^toml\/|^pyproject\/(?:invalid-type|file-and-text)$/;

function say(text: string): void {
  stderr.write(`${printable(text)}\n`);
}

function formatDiff(file: string, before: string, after: string): string {
  const name = file === STDIN ? "pyproject.toml" : relative(".", file).replaceAll(sep, "/");
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  return createTwoFilesPatch(
    `a/${name}`,
    `b/${name}`,
    before,
    after,
    undefined,
    undefined,
    options,
  );
}

/** `pymeta fix`: moves a pyproject.toml to PEP 639 and PEP 794. */
export async function fix(
  path: string,
  { write, license, importNames }: { write?: boolean; license?: string; importNames?: boolean },
  limits: Limits,
): Promise<ExitCode> {
  const given =
    license === undefined ? undefined : parseLicenseFlag("--license", license).canonical;
  if (write && path === STDIN) throw new UsageError("--write needs a file, not standard input");
  let file = path;
  let content: Uint8Array;
  try {
    if (path !== STDIN && statSync(path).isDirectory()) file = join(path, "pyproject.toml");
    content = readContent(file, limits.maxBytes ?? DEFAULT_MAX_BYTES);
  } catch (error) {
    printFindings(stderr, unreadableSubject(file, error).findings);
    return EXIT.usage;
  }

  const { value, diagnostics } = parsePyproject(content, limits);
  const obstacles = diagnostics.filter(
    ({ code, severity }) => severity === "error" && OBSTACLES.test(code),
  );
  if (obstacles.length > 0) {
    printFindings(stderr, findingsIn({ file, content, locate }, obstacles));
    return EXIT.errors;
  }
  const project = value?.project;
  if (!value || !project) {
    say(`${quote(file)} has no [project] table, so there is nothing to change`);
    return EXIT.clean;
  }

  const onDisk =
    file === STDIN
      ? {}
      : { directory: dirname(file), files: (await loadProject(file, limits)).value?.files };
  const ask = file !== STDIN && canAsk() ? askForLicense : undefined;
  const { changes, notes } = await planFix(
    { project, pyproject: value, limits, ...onDisk },
    { given, ask, importNames },
  );
  const before = decodeText(content).text;
  const after = rewrite(before, project, changes);
  if (after === undefined) {
    say(
      `error: the layout of ${quote(file)} cannot be kept; set these in [project]: ${JSON.stringify(changes)}`,
    );
    return EXIT.errors;
  }

  if (after !== before) printVerbatim(formatDiff(file, before, after));
  for (const note of notes) say(`note: ${note}`);
  if (after === before) {
    say("Nothing to change");
  } else if (write) {
    await (await import("write-file-atomic")).default(file, after);
    say(`Changed ${file}`);
  } else {
    say("Nothing was written; --write applies this");
  }
  return EXIT.clean;
}
