import { quote } from "@pymeta/diagnostics/internal";
import { startsWithField } from "./fields.js";
import type { Scanner } from "./scanner.js";

const SCHEME = /^[a-z][a-z\d+.-]*:/i;
const NOT_IN_URI = /[^\w.~:/?#[\]@!$&'()*+,;=%-]|%(?![\da-f]{2})/i;
const BEFORE_PATH = /^(?:[a-z][a-z\d+.-]*:)?\/\/([^/?#]*)/i;
const AUTHORITY = /^(?:[^@[\]]*@)?(?:\[[^@[\]]+\]|[^@:[\]]*)(?::\d*)?$/;
const PLACEHOLDER = /\$?\{[\w:]+\}/;

/** The offset in a URL of a `;` that was meant to start a marker, or -1. */
function strayMarker(url: string): number {
  for (let at = url.indexOf(";"); at >= 0; at = url.indexOf(";", at + 1)) {
    const rest = url.slice(at + 1);
    if (/^(?:$|\(*")/.test(rest) || startsWithField(rest)) return at;
  }
  return -1;
}

/** The offset of the first character that RFC 3986 does not allow where it stands, or -1. */
function findInvalid(url: string): number {
  const anywhere = url.search(NOT_IN_URI);
  if (anywhere >= 0) return anywhere;
  const path = BEFORE_PATH.exec(url)?.[0].length ?? 0;
  const bracket = url.slice(path).search(/[[\]]/);
  return bracket >= 0 ? path + bracket : url.indexOf("#", url.indexOf("#") + 1);
}

function reportCharacter(scanner: Scanner, at: number): void {
  const character = String.fromCodePoint(scanner.text.codePointAt(at) as number);
  const bytes = Array.from(new TextEncoder().encode(character), (byte) => `%${byte.toString(16)}`);
  const hint = `write "${character === "\\" ? "/" : bytes.join("").toUpperCase()}"`;
  const message = `${quote(character)} cannot stand here in a URL`;
  scanner.add("requirement/invalid-url", message, hint, at, at + character.length);
}

function checkUrl(scanner: Scanner, url: string, start: number): void {
  const placeholder = PLACEHOLDER.exec(url);
  const invalid = findInvalid(url);
  const [head = "", authority = ""] = BEFORE_PATH.exec(url) ?? [];
  if (placeholder) {
    const at = start + placeholder.index;
    const message = `${quote(placeholder[0])} is a placeholder that only some build tools fill in`;
    scanner.add(
      "requirement/url-placeholder",
      message,
      "write the URL in full",
      at,
      at + placeholder[0].length,
    );
  } else if (invalid >= 0) {
    reportCharacter(scanner, start + invalid);
  } else if (!AUTHORITY.test(authority)) {
    // The message leaves the text out, as it may hold a password.
    const hint = 'write "user@host:port", with a "/" before the path and "%40" for any other "@"';
    const end = start + head.length;
    scanner.add(
      "requirement/invalid-url",
      "the URL has no valid host and port",
      hint,
      end - authority.length,
      end,
    );
  } else if (!SCHEME.test(url)) {
    const hint = /^v?\d[\w.]*$/.test(url)
      ? `to ask for a version, write ${quote(`==${url}`)} in place of the "@"`
      : 'start it with a scheme, such as "https://" or "file:///"';
    scanner.add("requirement/relative-url", `${quote(url)} is read as a relative URL`, hint, start);
  }
}

/** Reads a URL, from the `@` before it. Gives `undefined` when the reading cannot go on. */
export function readUrl(scanner: Scanner): string | undefined {
  scanner.at++;
  scanner.peek();
  const { text, at: start } = scanner;
  while (text.charCodeAt(scanner.at) > 32) scanner.at++;
  const url = text.slice(start, scanner.at);
  const semicolon = strayMarker(url);
  if (!url || semicolon === 0) {
    scanner.at = start;
    return scanner.expected("requirement/syntax", "a URL", 'write "name @ https://..."');
  }
  if (semicolon < 0) {
    checkUrl(scanner, url, start);
    return url;
  }
  const next = scanner.peek();
  const valid = (!next || next === ";") && !NOT_IN_URI.test(url);
  scanner.add(
    valid ? "requirement/marker-in-url" : "requirement/syntax",
    'this ";" is part of the URL, so it starts no marker',
    "put a space before it",
    start + semicolon,
    start + semicolon + 1,
  );
  return valid ? url : undefined;
}
