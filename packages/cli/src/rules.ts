import type { RuleTable } from "@pymeta/diagnostics/internal";

/** The command's own diagnostic codes. Each ends the run with exit code 2. */
export const RULES = {
  /**
   * A path does not exist, or cannot be read.
   */
  "cli/unreadable-path": "error",
  /**
   * A directory holds no project, distribution or metadata file.
   */
  "cli/nothing-found": "error",
  /**
   * pymeta itself failed on a path, which is a bug. The other paths are still read.
   */
  "cli/internal-error": "error",
} as const satisfies RuleTable;
