import { quote } from "@pymeta/diagnostics/internal";
import type { Fault } from "./model.js";

// Where Python's `str.splitlines` breaks, as `importlib.metadata` does; and what UTF-8 cannot hold.
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters to refuse
const UNWRITABLE = /[\n-\r\x1c-\x1e\x85\u2028\u2029\ud800-\udfff]/u;

// biome-ignore lint/suspicious/noControlCharactersInRegex: Python strips U+001F as whitespace
const OUTER_SPACE = /^[\s\x1f]|[\s\x1f]$/;

function hasUnusualCharacter(name: string): boolean {
  // Letters and digits as for Python's `\w`. The first test spares loading Unicode's tables.
  return /[^\w.-]/.test(name) && /[^\p{L}\p{N}_.-]/u.test(name);
}

/** Checks the name of a group. */
export function checkGroup(group: string, fault: Fault): void {
  const unwritable = (UNWRITABLE.exec(group) ?? /[[\]]/.exec(group))?.[0];
  if (group === "") {
    fault("entry-point/unwritable-group", "the name of an entry point group cannot be empty");
  } else if (unwritable) {
    const message = `the group name ${quote(group)} cannot hold ${quote(unwritable)}`;
    fault("entry-point/unwritable-group", message);
  } else if (hasUnusualCharacter(group) || /^\.|\.\.|\.$/.test(group)) {
    const hint = "use letters, digits and underscores, with single dots between words";
    fault("entry-point/invalid-group", `${quote(group)} is not a valid group name`, hint);
  } else if (group.includes("-")) {
    const message = `the group name ${quote(group)} has a hyphen, which some tools refuse`;
    const hint = /^(?:console|gui)-scripts$/.test(group)
      ? `installers make commands only for ${quote(group.replace("-", "_"))}`
      : `write ${quote(group.replaceAll("-", "_"))}, unless the program that loads the group asks for the hyphen`;
    fault("entry-point/hyphen-in-group", message, hint);
  } else if (group === "DEFAULT") {
    const message = 'configparser copies the entries of the group "DEFAULT" into every other group';
    fault("entry-point/default-group", message, "choose another name");
  }
}

function whyInvalid(name: string): string | undefined {
  if (name === "") return "be empty";
  const forbidden = (UNWRITABLE.exec(name) ?? /=/.exec(name))?.[0];
  if (forbidden) return `hold ${quote(forbidden)}`;
  if (OUTER_SPACE.test(name)) return "start or end with whitespace";
  if (name[0] === "[") return 'start with "["';
  return /^[#;]/.test(name)
    ? `start with ${quote(name.charAt(0))}, which opens a comment`
    : undefined;
}

/** Checks the name of an entry point; `isScript` when a command is made from it. */
export function checkName(name: string, isScript: boolean, fault: Fault): void {
  const why = whyInvalid(name);
  if (why) {
    const message = `${quote(name)} is not a valid entry point name: it cannot ${why}`;
    const trimmed = name.trim();
    const hint = whyInvalid(trimmed) ? undefined : `write ${quote(trimmed)}`;
    fault("entry-point/invalid-name", message, hint);
  } else if (isScript && /[/\\]|^\.\.?$|^[a-z]:/i.test(name)) {
    const message = `the script name ${quote(name)} is a path, not a command`;
    fault("entry-point/script-name-is-path", message, "write a plain file name");
  } else if (hasUnusualCharacter(name)) {
    const message = `the entry point name ${quote(name)} has characters that the spec advises against`;
    fault("entry-point/unusual-name", message, 'use letters, digits, "_", "." and "-"');
  }
}
