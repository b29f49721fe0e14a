import { EXIT, type ExitCode, UsageError } from "./exit.js";
import { stderr } from "./output.js";
import { printable } from "./print/escape.js";

async function dispatch(args: string[]): Promise<ExitCode> {
  const [command, ...paths] = args;
  // Hooks and editors run this on each save, and loading the parser of options takes as long as a check.
  if (command === "check" && paths.length > 0 && !paths.some((path) => /^-./.test(path))) {
    return (await import("./commands/check.js")).check(paths, { format: "text" }, {});
  }
  return (await import("./program.js")).runProgram(args);
}

/** Runs the command line, and gives the exit code. */
export async function run(args: string[]): Promise<ExitCode> {
  try {
    return await dispatch(args);
  } catch (error) {
    const { message, syscall } = Object(error) as NodeJS.ErrnoException;
    const isExpected = error instanceof UsageError || syscall;
    const said = isExpected ? message : `pymeta failed, which is a bug: ${String(error)}`;
    stderr.write(`error: ${printable(said)}\n`);
    return EXIT.usage;
  }
}
