import { inferImportNames, parseImportName } from "@pymeta/import-names";
import { isIdentifier } from "@pymeta/import-names/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { expectAgreement } from "./differences.js";
import { askPython } from "./python.js";

const ask = (name) => askPython(`import_names_peer.${name}`, [[]])[0].value;

test("str.isidentifier agrees on every code point that both sides know", () => {
  const classes = ask("identifier_classes");
  expect(classes).toHaveLength(0x110000);
  // Unicode 15.1, which came with Python 3.13, lets these four continue an identifier.
  const changed = [0x200c, 0x200d, 0x30fb, 0xff65];
  const differing = [];
  for (let point = 0; point < classes.length; point++) {
    const character = String.fromCodePoint(point);
    if (classes[point] === "u" || /\p{Cn}/u.test(character) || changed.includes(point)) continue;
    const ours = isIdentifier(character) ? "s" : isIdentifier(`a${character}`) ? "c" : "n";
    if (ours !== classes[point]) differing.push(point.toString(16));
  }
  expect(differing).toEqual([]);
});

test("every keyword is refused and every soft keyword allowed", () => {
  const [hard, soft] = ask("keywords");
  expect(hard).toContain("await");
  expect(hard.filter((word) => parseImportName(word).ok)).toEqual([]);
  expect(soft.filter((word) => parseImportName(word).ok)).toEqual(soft);
});

test("packaging accepts the same entries", async () => {
  const unit = fc.constantFrom(..."aB_1é²ﬁ·-.. ", "fern", "if", "None", "match", "ｉｆ");
  const ending = fc.constantFrom(
    "",
    "",
    "",
    ";private",
    " ;\tprivate",
    "; Private",
    ";",
    "; private ",
  );
  const entries = fc.tuple(fc.string({ unit, minLength: 1, maxLength: 4 }), ending);
  const compare = (inputs) =>
    askPython(
      "import_names_peer.check_entry",
      inputs.map((text) => [text]),
    ).map((answer, index) => ({
      input: inputs[index],
      ours: parseImportName(inputs[index]).ok,
      theirs: answer.ok,
    }));
  await expectAgreement(
    fc.sample(entries, 10_000).map((parts) => parts.join("")),
    compare,
    [
      {
        rule: "import-names/identifier",
        why: "packaging drops whitespace after a name even where no semicolon follows.",
        example: "fern ",
        explains: ({ input, theirs }) =>
          theirs && !input.includes(";") && parseImportName(input.trimEnd()).ok,
      },
    ],
  );
});

test("the names inferred from RECORD files are the modules that pkgutil finds", () => {
  const [paths, modules] = ask("installed");
  expect(modules).toContain("packaging");
  const names = inferImportNames(paths).importNames.map(
    (entry) => parseImportName(entry).value.name,
  );
  // pkgutil does not look into namespaces.
  expect(names.filter((name) => !name.includes(".")).sort()).toEqual(modules.sort());
});
