import { parsePeople } from "@pymeta/core-metadata-parse";
import { formatPeople } from "@pymeta/core-metadata-parse/internal";
import { isTable, quote, type Report } from "@pymeta/diagnostics/internal";
import type { ProjectPerson } from "@pymeta/dynamic-merge";
import { formatPath } from "./key-hints.js";
import { inValue, type Path } from "./place.js";
import type { Code } from "./rules.js";
import { readStringKeys, reportType } from "./shape.js";

const KEYS = ["name", "email"] as const;
// Most real addresses, which need no parsing.
const PLAIN_EMAIL = /^[\w.+-]+@[\w.-]+$/;
const CONTROL = /[^\t -~\xa0-\u2027\u202a-\uffff]/;

/** The table that a string such as `Ann <ann@example.com>` stands for. */
function tableFor(value: unknown): string {
  if (typeof value !== "string") return '{ name = "...", email = "..." }';
  const [person] = value.includes("@") ? (parsePeople(value).value ?? []) : [];
  const pairs = Object.entries(person ?? { name: value });
  return `{ ${pairs.map(([key, text]) => `${key} = ${quote(text)}`).join(", ")} }`;
}

function checkName(name: string, path: Path, report: Report<Code>): void {
  const control = name.search(CONTROL);
  const comma = name.indexOf(",");
  if (control >= 0) {
    report.add("pyproject/invalid-person-name", `the name ${quote(name)} has a control character`, {
      hint: "write it as plain text on one line",
      path,
      span: { start: control, end: control + 1 },
    });
  } else if (comma >= 0) {
    report.add("pyproject/comma-in-name", `the name ${quote(name)} has a comma`, {
      hint: "remove the comma, or give each person a table of their own",
      path,
      span: { start: comma, end: comma + 1 },
    });
  }
}

function checkEmail(email: string, path: Path, report: Report<Code>): void {
  if (PLAIN_EMAIL.test(email)) return;
  const { value: people = [], diagnostics } = parsePeople(email);
  const isAddress = diagnostics.length === 0 && people[0]?.email === email.trim();
  if (isAddress && !CONTROL.test(email)) return;
  let hint = 'write one address, as in "ann@example.com", or leave the key out';
  if (diagnostics.length === 0 && people.length > 1) hint = "give each address a table of its own";
  else if (diagnostics.length === 0 && people[0]?.name) hint = `write ${tableFor(email)}`;
  else if (diagnostics.length === 0 && people[0]?.email) hint = `write ${quote(people[0].email)}`;
  const message = `${quote(email)} is not an email address`;
  report.add("pyproject/invalid-email", message, inValue(path, email, hint));
}

function readPerson(entry: unknown, path: Path, report: Report<Code>): ProjectPerson | undefined {
  if (!isTable(entry))
    return reportType(report, path, entry, "a table", `write ${tableFor(entry)}`);
  const person = readStringKeys(entry, KEYS, path, report);
  if (entry.name === undefined && entry.email === undefined) {
    const message = `${formatPath(path)} needs "name" or "email"`;
    report.add("pyproject/missing-key", message, { hint: "add one, or remove the entry", path });
  }
  for (const key of KEYS) {
    const text = person[key];
    if (text === undefined) continue;
    const place = [...path, key];
    if (text.trim()) (key === "name" ? checkName : checkEmail)(text, place, report);
    else
      report.add(
        "pyproject/empty-person-value",
        `the ${key} is empty`,
        inValue(place, text, "leave the key out"),
      );
  }
  return (person.name ?? person.email) === undefined ? undefined : person;
}

/** Reads and checks `authors` or `maintainers`. */
export function readPeople(
  value: unknown,
  path: Path,
  report: Report<Code>,
): ProjectPerson[] | undefined {
  if (!Array.isArray(value)) {
    const hint = isTable(value)
      ? `put it in an array, or write [[${formatPath(path)}]]`
      : `write [${tableFor(value)}]`;
    return reportType(report, path, value, "an array of tables", hint);
  }
  const people: ProjectPerson[] = [];
  for (let index = 0; index < value.length; index++) {
    const person = readPerson(value[index], [...path, index], report);
    if (person) people.push(person);
  }
  return people;
}

/** A person's name or address as a header can hold it. */
export function onOneLine(text: string = ""): string {
  return /[^ -~]| {2}/.test(text) ? text.replace(/[\s\p{Cc}]+/gu, " ").trim() : text.trim();
}

/** The two fields that a list of people fills: those without an address, and those with one. */
export function formatPeopleFields(
  people: readonly ProjectPerson[],
): [names: string, addresses: string] {
  const names: string[] = [];
  const addressed: ProjectPerson[] = [];
  for (const person of people) {
    const name = onOneLine(person.name);
    const email = onOneLine(person.email);
    if (email) addressed.push({ name, email });
    else if (name) names.push(name.includes(",") ? `"${name.replace(/["\\]/g, "\\$&")}"` : name);
  }
  return [names.join(", "), formatPeople(addressed)];
}
