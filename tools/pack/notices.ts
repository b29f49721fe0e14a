import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { root } from "../install.mjs";
import { listSources, type Package } from "../workspace.js";

/** The file in a command's `dist` that has the licenses of the code bundled with it. */
export const NOTICES = "THIRD-PARTY-NOTICES.txt";

/** The directories of the third-party packages that a command's source reaches. */
function findBundled(command: Package): string[] {
  const { metafile } = buildSync({
    absWorkingDir: root,
    entryPoints: listSources(command),
    outdir: join(command.home, "dist"),
    tsconfig: join(root, "tsconfig.base.json"),
    bundle: true,
    platform: "node",
    format: "esm",
    splitting: true,
    metafile: true,
    write: false,
  });
  const directories = Object.keys(metafile.inputs).flatMap(
    (input) => input.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? [],
  );
  return [...new Set(directories)].sort().map((directory) => join(root, directory));
}

/** The name and version of the package in a directory, then its license. */
export function formatNotice(directory: string): string {
  const files = readdirSync(directory).sort();
  const read = (pattern: RegExp): string =>
    files
      .filter((file) => pattern.test(file))
      .map((file) => readFileSync(join(directory, file), "utf8").trim())
      .join("\n\n");
  const { name, version }: { name: string; version: string } = JSON.parse(read(/^package\.json$/));
  // Some packages have their license only at the end of their README.
  const license =
    read(/^(?:licen[cs]e|copying|notice)/i) ||
    read(/^readme/i).match(/^(?:#+ )?licen[cs]e\b.*copyright.*/ims)?.[0];
  if (!license) throw new Error(`${name} comes with no license text, so it cannot be bundled`);
  return `===== ${name} ${version} =====\n\n${license}\n`;
}

/** Writes the notices beside a command's bundle. */
export function writeNotices(command: Package): void {
  const notices = findBundled(command).map(formatNotice);
  const opening = `${command.manifest.name} includes code of these packages, under their own licenses.\n`;
  writeFileSync(join(command.home, "dist", NOTICES), [opening, ...notices].join("\n"));
}
