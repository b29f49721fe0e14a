import { escapeControls } from "@pymeta/diagnostics/internal";

/**
 * One line of users' text, made safe for a terminal and a CI log. GitHub's runner acts on a line
 * that starts with "::", however indented, and on "##[" anywhere.
 */
export function printable(text: string): string {
  return escapeControls(text)
    .replace(/^(\s*):(?=:)/, "$1\\u{3a}")
    .replaceAll("##[", "##\\u{5b}");
}

/** Several lines of users' text made safe, keeping their line ends and tabs. */
export function printableLines(text: string): string {
  return text.replace(/[^\t\n]+/g, printable);
}

/** JSON that is as safe, and still means the same. */
export function printableJson(value: unknown, indent?: number): string {
  return JSON.stringify(value, undefined, indent)
    .replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, (character) => {
      return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
    })
    .replaceAll("##[", "##\\u005b");
}
