import type { Diagnostic, Result } from "@pymeta/diagnostics";
import { quote } from "@pymeta/diagnostics/internal";
import { isValidName } from "@pymeta/name-normalization";
import { nameHint, readExtras } from "./extras.js";
import { startsWithField } from "./fields.js";
import { readMarker } from "./parse-marker.js";
import { reportPipLine, SSH_ADDRESS } from "./pip-syntax.js";
import { matchPlainRequirement } from "./plain.js";
import { readVersions } from "./read-versions.js";
import type { Requirement } from "./requirement.js";
import { type NamedExtra, type ParseRequirementOptions, Scanner } from "./scanner.js";
import { readUrl } from "./url.js";

/** Whether this character can follow a name. Some only start a clause that gets a better message. */
function endsName(next: string): boolean {
  return " \t[(;@<>=!~^*,#\r\n".includes(next);
}

function readName(scanner: Scanner): string | undefined {
  const { text } = scanner;
  scanner.peek();
  const start = scanner.at;
  const name = scanner.word();
  const next = text.charAt(scanner.at);
  if (
    isValidName(name) &&
    endsName(next) &&
    !(next === "@" && SSH_ADDRESS.test(text.slice(start)))
  ) {
    return name;
  }
  if (reportPipLine(scanner, start)) return undefined;
  while (!endsName(text.charAt(scanner.at))) scanner.at++;
  const written = text.slice(start, scanner.at);
  if (!written) {
    const hint = 'start with the name, as in "requests>=2"';
    return scanner.expected("requirement/invalid-name", "a project name", hint);
  }
  const message = `${quote(written)} is not a valid project name`;
  scanner.add("requirement/invalid-name", message, nameHint(written), start);
  return undefined;
}

function startsClauses(scanner: Scanner, next: string): boolean {
  if (next === "v") return /\d/.test(scanner.text.charAt(scanner.at + 1));
  return next !== "" && "><=(~!^*0123456789".includes(next);
}

function trailerHint(rest: string, { url, specifiers }: Requirement): string {
  if (startsWithField(rest)) return 'put ";" before the marker';
  if (rest[0] === "[") return "put all extras in one pair of brackets, right after the name";
  if (url ? /^[<>=!~(]/.test(rest) : rest[0] === "@")
    return "give either versions or a URL, not both";
  if (url) return 'write a space in a URL as "%20"';
  return specifiers.length > 0 && rest[0] === ")"
    ? 'remove it, or add the "(" that it closes'
    : 'write one requirement, as in "name[extra]>=1.2"';
}

/** Fills in all that follows the name, for as long as the text can be followed. */
function readAfterName(scanner: Scanner, requirement: Requirement): void {
  if (scanner.peek() === "[" && !readExtras(scanner, requirement.extras)) return;
  let next = scanner.peek();
  let wanted = '";" or the end';
  if (next === "@") {
    const url = readUrl(scanner);
    if (!url) return;
    requirement.url = url;
  } else if (next !== ";" && startsClauses(scanner, next)) {
    const specifiers = readVersions(scanner);
    if (!specifiers) return;
    requirement.specifiers = specifiers;
  } else wanted = 'a version clause, "@", ";" or the end';

  next = scanner.peek();
  if (next === ";") {
    const semicolon = scanner.at++;
    if (scanner.peek()) {
      const marker = readMarker(scanner);
      if (marker) requirement.marker = marker;
    } else {
      scanner.add(
        "requirement/syntax",
        'no marker follows the ";"',
        "remove it",
        semicolon,
        semicolon + 1,
      );
    }
  } else if (next) {
    scanner.expected(
      "requirement/syntax",
      wanted,
      trailerHint(scanner.text.slice(scanner.at), requirement),
    );
  }
}

/** `parseRequirement`, which in the same pass adds each extra that the text names to `namedExtras`. */
export function readRequirement(
  text: string,
  options?: ParseRequirementOptions,
  namedExtras?: NamedExtra[],
): Result<Requirement> {
  const scanner = new Scanner(text, options, "requirement", namedExtras);
  const name = readName(scanner);
  if (!name) return scanner.report.failure();
  const requirement: Requirement = { name, extras: [], specifiers: [] };
  readAfterName(scanner, requirement);
  return scanner.report.result(requirement);
}

/** Reads a dependency specifier. After an error, the value holds the parts that could be read. */
export function parseRequirement(
  text: string,
  options?: ParseRequirementOptions,
): Result<Requirement> {
  return readRequirement(text, options);
}

/** The diagnostics of `parseRequirement`, for a caller that has no use for its value. */
export function checkRequirement(text: string, options?: ParseRequirementOptions): Diagnostic[] {
  const isPlain = matchPlainRequirement(text, options?.maxDepth) !== undefined;
  return isPlain ? [] : readRequirement(text, options).diagnostics;
}
