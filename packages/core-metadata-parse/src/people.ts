import type { Result, Role } from "@pymeta/diagnostics";
import { PlainReport, quote } from "@pymeta/diagnostics/internal";
import { decodeWords } from "./encoded-words.js";
import { RULES } from "./rules.js";

/** One entry of an address list. At least one of the two keys is present. */
export interface Person {
  name?: string;
  email?: string;
}

/** What lies between two commas:  "Fern, Ltd." (sales) <dev@example.com> */
interface Entry {
  start: number;
  phrase: string;
  comment: string;
  address?: string;
  malformed?: boolean;
}

const ADDRESS = /^(?:"[^"]*"|[^\s@<>(),;:"]+)@[^\s@<>(),;"]+$/;
const CLOSERS: Readonly<Record<string, string>> = { '"': '"', "(": ")", "<": ">" };

/** The offset of what closes the quote, comment or address at `start`, or the text's length. */
function findCloser(text: string, start: number, closer: string): number {
  let depth = 1;
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === "\\") at++;
    else if (text[at] === closer && --depth === 0) return at;
    else if (text[at] === "(" && closer === ")") depth++;
  }
  return text.length;
}

function toPerson({ phrase, comment, address }: Entry, written: string): Person {
  // In the old form  dev@example.com (Sølvi Fern)  the comment is the name.
  const bare = address === undefined && [written, phrase.trim()].find((one) => ADDRESS.test(one));
  const words = bare ? comment : phrase + (comment && ` (${comment})`);
  const name = decodeWords(words.replace(/\s+/g, " ").trim());
  const email = bare || address?.trim();
  return { ...(name && { name }), ...(email && { email }) };
}

/** Splits an `Author-email` or `Maintainer-email` value into people, decoding RFC 2047 words. */
export function parsePeople(text: string, { role }: { role?: Role } = {}): Result<Person[]> {
  const report = new PlainReport(RULES, role);
  const people: Person[] = [];
  const groupsEnd = text.lastIndexOf(";");
  const hasGroup = text.includes(":");
  let entry: Entry = { start: 0, phrase: "", comment: "" };

  const finish = (end: number): void => {
    const written = text.slice(entry.start, end).trim();
    const person = toPerson(entry, written);
    if (person.name || person.email) people.push(person);
    if (written && (entry.malformed || !ADDRESS.test(person.email ?? ""))) {
      const start = text.indexOf(written, entry.start);
      report.add(
        "people/invalid-address",
        `${quote(written)} is not an address, or lacks its comma`,
        {
          hint: `write '"Fern, Ltd." <a@example.com>, b@example.com'`,
          span: { start, end: start + written.length },
        },
      );
    }
    entry = { start: end + 1, phrase: "", comment: "" };
  };

  for (let at = 0; at < text.length; at++) {
    const character = text[at] as string;
    const closer = CLOSERS[character];
    // Anything but a comment after an address starts the next entry, though its comma is missing.
    if (entry.address !== undefined && /[^\s,;(]/.test(character)) {
      entry.malformed = true;
      finish(at);
      entry.start = at;
    }
    if (character === "," || character === ";") {
      // A semicolon only ends a group.
      entry.malformed ||= character === ";" && !hasGroup;
      finish(at);
    } else if (character === ":" && at < groupsEnd) {
      // In  Core team: a@example.com, b@example.com;  the group's name is no person.
      entry = { start: at + 1, phrase: "", comment: "" };
    } else if (!closer) {
      // A run at a time: a string that grows by single characters costs 32 bytes for each.
      const run = entry.address === undefined ? /.[^,;:"(<]*/sy : /\s+/y;
      run.lastIndex = at;
      const plain = run.exec(text)?.[0] ?? character;
      entry.malformed ||= plain.includes(">");
      entry.phrase += plain;
      at += plain.length - 1;
    } else {
      const end = findCloser(text, at, closer);
      const inner = text.slice(at + 1, end).replace(/\\(.)/gs, "$1");
      if (character === "<") entry.address = inner;
      else if (character === "(") entry.comment += entry.comment ? ` ${inner}` : inner;
      else entry.phrase += inner;
      entry.malformed ||= end === text.length;
      at = end;
    }
  }
  finish(text.length);
  return report.result(people);
}

/** Joins people into an address list that `parsePeople` and Python's `getaddresses` split again. */
export function formatPeople(people: readonly Person[]): string {
  const formatted = people.map(({ name, email }) => {
    if (!name || !email) return name || email;
    const plain = !/[()<>[\]@,:;".\\]/.test(name);
    return `${plain ? name : `"${name.replace(/["\\]/g, "\\$&")}"`} <${email}>`;
  });
  return formatted.join(", ");
}
