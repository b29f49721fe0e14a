import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { CommanderError } from "commander";
import { escapeText, show } from "./escape.js";
import { NOTHING_RAN } from "./explain.js";
import { formatJunit } from "./format-junit.js";
import { formatText } from "./format-text.js";
import { readKnownFailures, updateKnownFailures, writeKnownFailures } from "./known-failures.js";
import { LISTS } from "./list.js";
import { buildParser, type Options } from "./options.js";
import { anyRan, buildReport, type Report } from "./report.js";
import { runCases } from "./run.js";
import { selectCases } from "./select.js";
import { loadSuite, type Suite } from "./suite.js";
import { copySuite, openSuite } from "./suite-directory.js";
import { UsageError } from "./usage-error.js";

/** Where the command writes. */
export interface Streams {
  writeOut(text: string): void;
  writeErr(text: string): void;
}

function print(report: Report, suite: Suite, options: Options, streams: Streams): void {
  const formats = {
    text: (): string => formatText(report, suite, options.verbose),
    json: (): string => `${show(report, Infinity)}\n`,
    junit: (): string => formatJunit(report, suite),
  };
  streams.writeOut(formats[options.output === undefined ? options.format : "text"]());
  if (options.output === undefined) return;
  mkdirSync(dirname(options.output), { recursive: true });
  writeFileSync(options.output, formats[options.format]());
}

async function run(
  command: string[],
  suite: Suite,
  options: Options,
  streams: Streams,
): Promise<number> {
  const note = (text: string): void => streams.writeErr(`pymeta-conformance: ${text}\n`);
  const { knownFailures: file, writeKnownFailures: write, failOn } = options;
  if (!command[0])
    throw new UsageError("name an adapter, as in: pymeta-conformance -- python3 adapter.py");
  if (write && file === undefined)
    throw new UsageError("--write-known-failures needs --known-failures <file>");
  const cases = selectCases(suite, options);
  const fresh = file === undefined || (write && !existsSync(file));
  let known = fresh ? new Map<string, string>() : readKnownFailures(file);
  const ids = new Set(suite.cases.map((one) => one.id));
  for (const id of known.keys())
    if (!ids.has(id)) note(`the known failure ${show(id)} is no case of this suite`);

  const { implementation, results } = await runCases(command, cases, options);
  const names = new Set(suite.operations.map((one) => one.name));
  const unknown = implementation.operations.filter((name) => !names.has(name));
  if (unknown.length > 0) note(`this suite does not have the declared operations ${show(unknown)}`);

  if (write && file !== undefined && anyRan(results)) {
    known = updateKnownFailures(
      known,
      buildReport(implementation, results, { failOn, known }).results,
    );
    writeKnownFailures(file, known);
    note(`wrote ${show(file)}; known failures: ${known.size}`);
  }
  const report = buildReport(implementation, results, { failOn, known });
  print(report, suite, options, streams);
  if (!anyRan(results)) throw new UsageError(NOTHING_RAN);
  return report.ok ? 0 : 1;
}

/** Runs the command and gives its exit code. */
export async function main(args: readonly string[], streams: Streams): Promise<number> {
  try {
    const parser = buildParser().configureOutput(streams).parse(args, { from: "user" });
    const options = parser.opts<Options>();
    if ((options.copy ?? options.list) !== undefined && parser.args.length > 0) {
      throw new UsageError("--copy and --list run no adapter; leave one or the other out");
    }
    if (options.copy !== undefined) {
      copySuite(options.copy);
      streams.writeOut(`Copied the suite to ${show(options.copy)}\n`);
      return 0;
    }
    const suite = options.suite === undefined ? loadSuite() : openSuite(options.suite);
    const list = LISTS[options.list ?? ""];
    if (!list) return await run(parser.args, suite, options, streams);
    streams.writeOut(`${list(suite, selectCases(suite, options)).join("\n")}\n`);
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    if (error instanceof UsageError) streams.writeErr(`pymeta-conformance: ${error.message}\n`);
    else if (error instanceof Error && "syscall" in error) {
      streams.writeErr(`pymeta-conformance: ${escapeText(error.message)}\n`);
    } else throw error;
    return 2;
  }
}
