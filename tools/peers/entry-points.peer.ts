import { readFileSync } from "node:fs";
import { formatEntryPoints, parseEntryPoints } from "@pymeta/entry-points";
import fc from "fast-check";
import { expect, test } from "vitest";
import { entryPointLists } from "../../packages/entry-points/src/entries.fixtures.js";
import { expectAgreement } from "./differences.js";
import { findFiles } from "./files.js";
import { askPython } from "./python.js";

const compareWith = (reader, shape) => (texts) =>
  askPython(
    `entry_points_peer.${reader}`,
    texts.map((text) => [text]),
  ).map((answer, index) => ({
    input: texts[index],
    ours: parseEntryPoints(texts[index]).value.map(shape),
    theirs: answer.ok ? answer.value : answer.error,
  }));
const importlib = compareWith("read_with_importlib", (one) => [
  one.group,
  one.name,
  one.value,
  one.module,
  one.attribute ?? null,
]);
const configparser = compareWith("read_with_configparser", (one) => [
  one.group,
  one.name,
  one.value,
]);

const lines = fc.tuple(
  fc.constantFrom("", "", "", "", "", " ", "\t"),
  fc.constantFrom(
    "[h]",
    "[h.i] ",
    "[j] x",
    "a=m",
    "A = m.n:f.g",
    "b:c d = m : f [ x , y ] ",
    "é\t=\té[x]",
    "e =",
    "m:f",
    "# z = m",
    "; note",
    "; z = m",
    "",
  ),
  fc.constantFrom("\n", "\r\n"),
);
const generated = fc
  .sample(fc.array(lines, { maxLength: 5 }), 6000)
  .map((rows) => `[g]\n${rows.flat().join("")}`);
const written = fc
  .sample(entryPointLists, 6000)
  .flatMap((entryPoints) => formatEntryPoints(entryPoints).value ?? []);
const clean = generated.filter((text) => parseEntryPoints(text, { role: "publisher" }).ok);

test("importlib.metadata reads what we write", () => expectAgreement(written, importlib));

test("configparser reads what we write", () => expectAgreement(written, configparser));

test("configparser agrees on every file that we pass as publisher", () =>
  expectAgreement(clean, configparser));

test("importlib.metadata agrees on those files and on real ones", async () => {
  const real = findFiles(/^entry_points\.txt$/).map((path) => readFileSync(path, "utf8"));
  expect(clean.length).toBeGreaterThan(500);
  const withoutComments = (text) => text.replace(/^[ \t]*;.*/gm, "");
  const texts = [...new Set([...clean, ...real])];
  const commented = texts.filter((text) => withoutComments(text) !== text);
  await expectAgreement([...texts, ...commented.map(withoutComments)], importlib, [
    {
      rule: "entry-points/ini",
      why: "importlib.metadata does not know that a semicolon opens a comment.",
      example: "[g]\n; note\n",
      explains: ({ input }) => withoutComments(input) !== input,
    },
  ]);
});
