import { quote } from "@pymeta/diagnostics/internal";
import type { Scanner } from "./scanner.js";

/** Git's `git@host.org:path`, which the grammar alone would read as a project named "git". */
export const SSH_ADDRESS: RegExp = /^git@[\w-]+\.[\w.-]+:/;

const URL_START = /^[a-z][a-z\d+.-]*:\/\/|^file:/i;
const PATH_START = /^(?:\.\.?(?:$|[\s[])|[\w.~-]*[/\\]\S|\.\.?[/\\]|[a-z]:[/\\])/i;

/** Reports a line of a pip requirements file that is no requirement. False when it is not one. */
export function reportPipLine(scanner: Scanner, start: number): boolean {
  const line = scanner.text.slice(start);
  const report = (what: string, hint: string): boolean => {
    const message = `${quote(line)} is ${what}, not a requirement`;
    scanner.add("requirement/pip-syntax", message, hint, start, scanner.text.length);
    return true;
  };
  if (/^(?:-e|--editable)\b/.test(line)) {
    return report("an editable install", 'write "name @ URL", without the option');
  }
  if (/^(?:-[a-z](?:\s|$)|--[a-z])/.test(line)) {
    return report("an option of pip", "list only requirements, and give options to the installer");
  }
  if (line[0] === "#") return report("a comment", "remove it");
  if (SSH_ADDRESS.test(line)) {
    return report("an SSH address", `write ${quote(`name @ git+ssh://${line.replace(":", "/")}`)}`);
  }
  if (URL_START.test(line)) {
    const name = /[#&]egg=([\w.-]+)/.exec(line)?.[1] ?? "name";
    return report("a bare URL", `put ${quote(`${name} @ `)} before it`);
  }
  return PATH_START.test(line) && report("a path", 'write "name @ file:///absolute/path"');
}

/** The offset of a comment, an option or a line continuation after a version, or -1. */
export function findPipSuffix(specifiers: string): number {
  return specifiers.search(/#|(?<=\s)--[a-z]|\\$/);
}
