import { isTable } from "@pymeta/diagnostics/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { locate, parsePyproject } from "./index.js";
import { findNode, indexToml } from "./internal.js";
import { anyString, anyToml, covered, HEAD, marked } from "./toml.fixtures.js";
import { parseToml } from "./toml.js";
import { mapString } from "./toml-literals.js";

const at = (text, path, span) => covered(text, locate(text, [{ path, span }])[0]);
const slice = (text, { start, end }) => text.slice(start, end);

test.each([
  `${HEAD}[project.optional-dependencies]\nx = ["a", "b>=1..2"]`,
  `${HEAD}optional-dependencies.x = [ # "b>=1..2"\r\n 'a',\r\n 'b>=1..2' ]`,
  `${HEAD}'optional-dependencies' = { "\\u0078" = ["a", "\\u0062\\t>=1..2"] }`,
  `${HEAD}optional-dependencies . x = ["a", """\nb \\\n\n   >=1..2"""]`,
  `project = { name = "a", version = "1", optional-dependencies.x = ["a", '''\r\nb>=1..2'''] }`,
])("a span reaches its column in %j", (text) => {
  expect(marked(text, parsePyproject(text).diagnostics).map(([, part]) => part)).toEqual([
    ">=1..2",
  ]);
});

test("a path alone leads to the key or item, and a missing one to the nearest table", () => {
  const text =
    '[project.urls]\n"a b" = ""\n[project]\nk = [1, { x = 2 }]\n[[project.authors]]\n[[project.authors]]\nname = "n"';
  expect(at(text, ["project", "urls", "a b"])).toBe('"a b"');
  expect(at(text, ["project", "urls", "a b"], { start: 0, end: 0 })).toBe('""');
  expect(at(text, ["project", "k", 1])).toBe("{ x = 2 }");
  expect(at(text, ["project", "authors", 1, "name"], { start: 0, end: 1 })).toBe("n");
  expect(at(text, ["project", "version"])).toBe("[project]");
  expect(at(text, ["tool"])).toBeUndefined();
  expect(at('a = "', ["a"])).toBeUndefined();
});

test("the index has the ranges that an edit needs", () => {
  const text = '[a] # one\nb.c = [1, "]"] # two\n\n[[d]]\n[[d]]\n[d.e]\nf = 1\n';
  const root = indexToml(text);
  expect(slice(text, findNode(root, ["a", "b", "c"]).pair)).toBe('b.c = [1, "]"]');
  expect(slice(text, findNode(root, ["a", "b", "c", 1]).value)).toBe('"]"');
  expect(slice(text, findNode(root, ["a"]).section)).toBe('[a] # one\nb.c = [1, "]"]');
  expect(slice(text, findNode(root, ["d", 1, "e"]).header)).toBe("[d.e]");
  expect(findNode(root, ["d", 0, "e"])).toBeUndefined();
});

test("the index has every value that smol-toml reads, at text that reads as that value", () => {
  const compare = (text, node, value) => {
    if (node.value) expect(parseToml(`v = ${slice(text, node.value)}`).v).toEqual(value);
    const keys = Array.isArray(value)
      ? [...value.keys()]
      : isTable(value)
        ? Object.keys(value)
        : [];
    expect(new Set(node.children?.keys())).toEqual(new Set(keys));
    for (const key of keys) compare(text, node.children.get(key), value[key]);
  };
  fc.assert(
    fc.property(anyToml, (text) => {
      const document = parsePyproject(text).value?.document;
      fc.pre(document !== undefined);
      compare(text, indexToml(text), document);
    }),
  );
});

test("each character of a string maps to the source that stands for it", () => {
  fc.assert(
    fc.property(anyString, (literal) => {
      const find = mapString(literal, { start: 0, end: literal.length });
      for (const { 0: character, index } of parseToml(`v = ${literal}`).v.matchAll(/./gsu)) {
        const source = slice(literal, find({ start: index, end: index + character.length }));
        expect(source.length > 1 ? parseToml(`v = "${source}"`).v : source).toBe(character);
      }
    }),
  );
});

test("100,000 problems are each placed", () => {
  const text = HEAD + Array.from({ length: 100_000 }, (_, n) => `key${n} = 1\n`).join("");
  const found = locate(text, parsePyproject(text).diagnostics);
  expect(found).toHaveLength(100_000);
  expect(found.at(-1)).toMatchObject({ line: 100_003, column: 1 });
});
