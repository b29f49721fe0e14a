import { parsePeople } from "@pymeta/core-metadata-parse";
import { quote } from "@pymeta/diagnostics/internal";
import { type Validation, whole } from "./validation.js";

/** Addresses, each bare or after a plain name: most real values, which need no parsing. */
export const PLAIN: RegExp =
  /^(?:(?:[\w.+-]+@[\w.-]+|(?:"[\w ,.'-]+"|[\w .'\xc0-\u024f-]+) <[\w.+-]+@[\w.-]+>)(?:, |$)){1,20}$/;

const SAME_PERSON = [
  ["maintainer", "author"],
  ["maintainerEmail", "authorEmail"],
] as const;

function checkAddresses(
  { report, metadata, options }: Validation,
  key: "authorEmail" | "maintainerEmail",
): void {
  const addresses = metadata[key];
  if (!addresses || PLAIN.test(addresses)) return;
  const people = parsePeople(addresses, options);
  report.adopt(people.diagnostics, { path: [key] });

  const word = /=\?[\w-]+\?[bq]\?[^?]*\?=/i.exec(addresses);
  if (!word) return;
  report.add("metadata/encoded-word", `${quote(word[0])} is an encoded word`, {
    hint: "write the name as plain UTF-8",
    path: [key],
    span: { start: word.index, end: word.index + word[0].length },
  });
}

/** Checks the fields of authors and maintainers. */
export function checkPeople(validation: Validation): void {
  const { report, metadata } = validation;
  checkAddresses(validation, "authorEmail");
  checkAddresses(validation, "maintainerEmail");
  for (const [key, author] of SAME_PERSON) {
    const maintainer = metadata[key];
    if (!maintainer || maintainer !== metadata[author]) continue;
    const message = `the maintainer ${quote(maintainer)} is the same as the author`;
    const hint = "name a maintainer only when it is someone else";
    report.add("metadata/maintainer-is-author", message, whole([key], maintainer, hint));
  }
}
