/** The command's exit codes. */
export const EXIT = { clean: 0, errors: 1, usage: 2 } as const;

/** One of the command's exit codes. */
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

/** Wrong usage that only a command itself can notice. It ends the run with one line and exit code 2. */
export class UsageError extends Error {}
