import { quote } from "@pymeta/diagnostics/internal";
import type { Archive, Member } from "../archive/archive.js";
import type { Reading } from "../reading.js";
import { Tally } from "../tally.js";
import { listSignatures } from "./record.js";

const SCHEME_KEYS = ["purelib", "platlib", "headers", "scripts", "data"];
const RESERVED_DIRECTORIES = ["licenses", "license_files", "LICENSES", "sboms"];

function checkData(tally: Tally, { path, type }: Member): void {
  const [, key = "", name, below] = path.split("/", 4);
  if (name === undefined || !SCHEME_KEYS.includes(key)) {
    const message = `${quote(path)} is in no directory that installers know`;
    const hint = `put it below one of ${SCHEME_KEYS.join(", ")}`;
    tally.add("distribution/invalid-data-directory", message, { hint });
  } else if (key === "scripts" && (below !== undefined || type !== "file")) {
    const problem = below === undefined ? "is a link" : "is in a subdirectory";
    const hint = "scripts may hold only regular files";
    tally.add("distribution/irregular-script", `the script ${quote(path)} ${problem}`, { hint });
  }
}

function describeUnwanted(path: string, directory: string): string | undefined {
  if (path === "setup.py" || path === "setup.cfg") return "belongs in the sdist";
  if (/(?:^|\/)__pycache__\//.test(path)) return "is cached bytecode";
  if (!path.startsWith(`${directory}/`)) return undefined;
  const [, name = "", below] = path.split("/", 3);
  if (below !== undefined) {
    return RESERVED_DIRECTORIES.includes(name) ? undefined : "is in a reserved subdirectory";
  }
  return name === "INSTALLER" || name === "REQUESTED" ? "is for installers to write" : undefined;
}

/** Checks that each member is of a kind, and at a place, that a wheel may have. */
export function checkLayout(reading: Reading, archive: Archive, directory: string): void {
  const tally = new Tally(reading.report);
  const signatures = listSignatures(directory);
  const dataStems = new Set<string>();
  for (const member of archive.members) {
    const { path, type } = member;
    if (type === "directory") continue;
    const stem = /^([^/]*)\.data\//.exec(path)?.[1];
    if (stem !== undefined) {
      dataStems.add(stem);
      checkData(tally, member);
    }
    const problem = describeUnwanted(path, directory);
    if (problem) {
      const hint = "leave it out of the wheel";
      tally.add("distribution/unwanted-file", `${quote(path)} ${problem}`, { hint });
    } else if (signatures.includes(path)) {
      const hint = "leave it out of the wheel";
      tally.add("distribution/signature-file", `${quote(path)} is deprecated`, { hint });
    }
  }
  for (const stem of dataStems) {
    const expected = directory.replace(/\.dist-info$/, ".data");
    if (`${stem}.data` === expected) continue;
    const message = `${quote(`${stem}.data`)} is not named as the .dist-info directory is`;
    tally.add("distribution/invalid-data-directory", message, {
      hint: `name it ${quote(expected)}`,
    });
  }
  tally.close();
}
