import type { Result } from "@pymeta/diagnostics";
import type { Distribution } from "../model.js";
import type { DistributionOptions } from "../options.js";
import { mapAhead } from "./ahead.js";
import { openDistribution } from "./open.js";
import { type Found, walk } from "./walk.js";

/** A distribution that was found, or a directory that could not be searched. */
export interface FoundDistribution {
  path: string;
  result: Result<Distribution>;
}

/** Reads every installed project and archive below a directory, depth first and by name. */
export function findDistributions(
  directory: string,
  options: DistributionOptions = {},
): AsyncIterable<FoundDistribution> {
  const open = async (found: Found): Promise<FoundDistribution> => ({
    path: found.path,
    result:
      found.type === "unreadable"
        ? { ok: false, value: undefined, diagnostics: found.diagnostics }
        : await openDistribution(found.path, options),
  });
  return mapAhead(walk(directory), open, 4);
}
