import { quote } from "@pymeta/diagnostics/internal";
import { isValidName, normalizeName } from "@pymeta/name-normalization";
import type { Scanner } from "./scanner.js";

const NOT_NORMALIZED = /[^a-z\d-]|--|^-|-$|^$/;

/** What to write instead of an invalid name. */
export function nameHint(name: string): string {
  const repaired = name.replace(/[^\w.-]+/g, "-").match(/[a-z\d](?:.*[a-z\d])?/i)?.[0];
  return repaired && !/[^ -~]/.test(name)
    ? `write ${quote(repaired)}`
    : 'use ASCII letters and digits, with ".", "_" or "-" between them';
}

/** Judges the name of an extra that starts at this offset, and notes it for those who asked. */
export function checkExtra(scanner: Scanner, name: string, start: number, inMarker: boolean): void {
  const end = start + name.length;
  scanner.namedExtras?.push({ name, span: { start, end }, inMarker });
  if (!NOT_NORMALIZED.test(name)) return;
  const area = inMarker ? "marker" : "requirement";
  if (isValidName(name)) {
    const hint = `write ${quote(normalizeName(name))}`;
    scanner.add(
      `${area}/unnormalized-extra`,
      `extra ${quote(name)} is not normalized`,
      hint,
      start,
      end,
    );
  } else {
    const message = `${quote(name)} is not a valid name for an extra`;
    scanner.add(`${area}/invalid-extra`, message, nameHint(normalizeName(name)), start, end);
  }
}

/** Reads `[a, b]` into `extras`, from its opening bracket. False when the reading cannot go on. */
export function readExtras(scanner: Scanner, extras: string[]): boolean {
  scanner.at++;
  for (let next = scanner.peek(); next !== "]"; ) {
    if (extras.length > 0) {
      if (next !== ",") {
        const hint = /\w/.test(next) ? "put a comma between extras" : 'close the extras with "]"';
        scanner.expected("requirement/syntax", '"," or "]"', hint);
        return false;
      }
      scanner.at++;
      next = scanner.peek();
    }
    const start = scanner.at;
    const name = scanner.word();
    if (!name) {
      const hint = next === "]" ? "remove the last comma" : 'write extras as in "name[one,two]"';
      scanner.expected("requirement/syntax", "the name of an extra", hint);
      if (next === "]") break;
      return false;
    }
    checkExtra(scanner, name, start, false);
    extras.push(name);
    next = scanner.peek();
  }
  scanner.at++;
  return true;
}
