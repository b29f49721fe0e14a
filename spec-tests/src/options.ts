import { Command, InvalidArgumentError, Option } from "commander";
import manifest from "../package.json";
import { TIMEOUTS, type Timeouts } from "./adapter.js";
import { LISTS } from "./list.js";
import type { Policy } from "./report.js";
import type { Filters } from "./select.js";

/** The options of the command. */
export interface Options extends Filters, Timeouts, Pick<Policy, "failOn"> {
  format: "text" | "json" | "junit";
  output?: string;
  verbose?: boolean;
  knownFailures?: string;
  writeKnownFailures?: boolean;
  suite?: string;
  list?: string;
  copy?: string;
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, ...value.split(",")];
}

function seconds(text: string): number {
  const value = Number(text);
  if (value > 0 && value <= 86_400) return value;
  throw new InvalidArgumentError("Give a number of seconds, above 0 and up to 86400.");
}

/** The parser of the command line. It throws where it would exit. */
export function buildParser(): Command {
  return new Command("pymeta-conformance")
    .description("Run the conformance suite for Python package metadata against an adapter.")
    .usage("[options] -- <adapter command>")
    .version(manifest.version)
    .argument(
      "[adapter...]",
      "a program that reads one JSON request a line and writes one reply a line",
    )
    .option("--spec <ids>", "only these specs (every filter takes commas, or repeats)", collect)
    .option("--level <levels>", "only these of must, should, may and practice", collect)
    .option("--operation <names>", "only these operations", collect)
    .option("--id <ids>", "only these cases; * stands for any text", collect)
    .option("--drafts", "include the cases of draft specs")
    .addOption(
      new Option("--fail-on <level>", "the weakest level that fails the run")
        .choices(["must", "should", "may"])
        .default("must"),
    )
    .option("--known-failures <file>", "failures that do not fail the run, until they pass")
    .option("--write-known-failures", "bring that file up to date, keeping its reasons")
    .addOption(
      new Option("--format <format>", "the form of the report")
        .choices(["text", "json", "junit"])
        .default("text"),
    )
    .option("--output <file>", "write the report there, and the text form to standard output")
    .option("--verbose", "also explain known failures, practice cases and unsupported ones")
    .option("--timeout <seconds>", "the time for one case", seconds, TIMEOUTS.timeout)
    .option(
      "--start-timeout <seconds>",
      "the time for the adapter to start",
      seconds,
      TIMEOUTS.startTimeout,
    )
    .option("--suite <directory>", "use a copied or extended suite")
    .addOption(
      new Option("--list <what>", "print these instead of running").choices(Object.keys(LISTS)),
    )
    .addOption(
      new Option("--copy <directory>", "copy the whole suite there as plain files").conflicts([
        "spec",
        "level",
        "operation",
        "id",
        "suite",
        "list",
      ]),
    )
    .addHelpText(
      "after",
      "\nExit 0: success. 1: a case fails the run. 2: wrong usage, or nothing ran.",
    )
    .passThroughOptions()
    .exitOverride();
}
