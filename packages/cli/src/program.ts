import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { version } from "../package.json";
import { EXIT, type ExitCode } from "./exit.js";
import { stderr, stdout } from "./output.js";
import { printableLines } from "./print/escape.js";
import { FORMATS } from "./print/reporter.js";
import { type Limits, ROLES } from "./subject/subject.js";

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function collectList(value: string, earlier: string[] = []): string[] {
  return [...earlier, ...value.split(",").map((item) => item.trim())];
}

function wholeNumber(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new InvalidArgumentError("It takes a whole number.");
  return Number(text);
}

function roleOption(fallback: string): Option {
  return new Option("--role <role>", `how strictly to judge; by default ${fallback}`).choices(
    ROLES,
  );
}

function addReportOptions(command: Command): Command {
  return command
    .option("--strict", "fail on warnings too")
    .option("--ignore <code>", "hide a diagnostic code; can be repeated", collectList)
    .addOption(new Option("--format <format>", "how to print").choices(FORMATS).default("text"));
}

function addTableOptions(command: Command): Command {
  return command
    .addOption(
      new Option("--format <format>", "how to print").choices(["text", "json"]).default("text"),
    )
    .addOption(new Option("--json", "the same as --format json").implies({ format: "json" }));
}

/** Each command's code loads only when it runs. */
function addCommands(
  program: Command,
  start: (run: (limits: Limits) => Promise<ExitCode>) => Promise<void>,
): void {
  const check = program
    .command("check")
    .description("Check projects, metadata files, archives or environments")
    .argument("[path...]", "what to check", ["."])
    .addOption(roleOption("publisher, or consumer for an installed project"));
  addReportOptions(check).action((paths, options) =>
    start(async (limits) => (await import("./commands/check.js")).check(paths, options, limits)),
  );

  program
    .command("show")
    .description("Print one project's metadata")
    .argument("[path]", "what to show", ".")
    .addOption(
      new Option("--format <format>", "a summary, or the JSON form").choices(["text", "json"]),
    )
    .addOption(new Option("--json", "the same as --format json").implies({ format: "json" }))
    .addOption(new Option("--core", "print the header form").conflicts(["json", "format"]))
    .addOption(
      new Option("--dialect <dialect>", "which JSON form; by default pep566")
        .choices(["pep566", "pep819"])
        .implies({ format: "json" })
        .conflicts("core"),
    )
    .option(
      "--set <key=value>",
      "give a dynamic key of a project its value; can be repeated",
      collect,
    )
    .addOption(roleOption("consumer"))
    .action((path, options) =>
      start(async (limits) => (await import("./commands/show.js")).show(path, options, limits)),
    );

  program
    .command("scan")
    .description("Print a line of JSON for each distribution or metadata file")
    .argument("<path...>", "files, or directories to search")
    .addOption(roleOption("consumer"))
    .action((paths, options) =>
      start(async (limits) => (await import("./commands/scan.js")).scan(paths, options, limits)),
    );

  const compare = program
    .command("compare")
    .description("Check that wheels keep the promises of their sdist")
    .argument("<sdist>", "an sdist, or its PKG-INFO")
    .argument("<wheel...>", "wheels, or their METADATA");
  addReportOptions(compare).action((sdist, wheels, options) =>
    start(async (limits) =>
      (await import("./commands/compare.js")).compare(sdist, wheels, options, limits),
    ),
  );

  const conflicts = program
    .command("conflicts")
    .description("Find import names that two projects both claim")
    .argument("<path...>", "projects, archives or environments");
  addTableOptions(conflicts).action((paths, options) =>
    start(async (limits) =>
      (await import("./commands/conflicts.js")).conflicts(paths, options, limits),
    ),
  );

  const licenses = program
    .command("licenses")
    .description("List each project's license and where it came from")
    .argument("<path...>", "projects, archives or environments")
    .option(
      "--allow <licenses>",
      "fail on any other license, or an unknown one; SPDX ids, with commas",
      collectList,
    );
  addTableOptions(licenses).action((paths, options) =>
    start(async (limits) =>
      (await import("./commands/licenses.js")).licenses(paths, options, limits),
    ),
  );

  program
    .command("fix")
    .description("Move a pyproject.toml to license expressions and import names")
    .argument("[path]", "a pyproject.toml, or its directory", ".")
    .option("--write", "change the file, instead of only printing the diff")
    .option("--license <expression>", "the SPDX expression to write")
    .option("--import-names", "add import-names, even where the build backend may refuse them")
    .option("--no-import-names", "do not add import-names")
    .action((path, options) =>
      start(async (limits) => (await import("./commands/fix.js")).fix(path, options, limits)),
    );
}

function createProgram(): Command {
  return new Command("pymeta")
    .description('Read and check Python package metadata. A path of "-" is standard input.')
    .version(version)
    .optionsGroup("Limits:")
    .option("--max-bytes <n>", "size of one file (64 MiB)", wholeNumber)
    .option("--max-depth <n>", "nesting in a marker or a license expression (100)", wholeNumber)
    .option("--max-members <n>", "members of an archive (1,000,000)", wholeNumber)
    .option("--max-inflated-bytes <n>", "bytes inflated from one sdist (16 GiB)", wholeNumber)
    .option(
      "--boundary <directory>",
      "where a project's files may lie (its repository, else its directory)",
    )
    .addHelpText(
      "after",
      "\nExit codes: 0 no errors, 1 errors found, 2 wrong usage or an unreadable path.",
    )
    .exitOverride()
    .configureOutput({
      writeOut: stdout.write,
      writeErr: stderr.write,
      outputError: (text, write) => write(printableLines(text)),
    });
}

/** Parses the arguments, runs their command, and gives the exit code. */
export async function runProgram(args: string[]): Promise<ExitCode> {
  let exitCode: ExitCode = EXIT.clean;
  const program = createProgram();
  addCommands(program, async (command) => {
    exitCode = await command(program.opts<Limits>());
  });
  try {
    await program.parseAsync(args, { from: "user" });
    return exitCode;
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode === 0 ? EXIT.clean : EXIT.usage;
  }
}
