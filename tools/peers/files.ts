import { readdirSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { ENVIRONMENT } from "./environment.js";

/** The files whose name matches, below the directories given to `npm run test:peers`. */
export function findFiles(name: RegExp): string[] {
  return (process.env.PEER_DIRECTORIES ?? ENVIRONMENT).split(delimiter).flatMap((directory) =>
    readdirSync(directory, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile() && name.test(basename(entry.name)))
      .map((entry) => join(entry.parentPath, entry.name))
      .sort(),
  );
}

/** The names of core metadata files: `METADATA`, `PKG-INFO`, or either as an extension. */
export const METADATA_FILE: RegExp = /(?:^|\.)(?:METADATA|PKG-INFO)$/;
