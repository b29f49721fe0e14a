import fc from "fast-check";
import { expect, test } from "vitest";
import { entryPointLists } from "./entries.fixtures.js";
import { formatEntryPoints, parseEntryPoints, validateEntryPoints } from "./index.js";

test("gathers each group, and spaces values as the spec recommends", () => {
  const { value } = formatEntryPoints([
    { group: "g", name: "b", value: "m : f[ x , y ]" },
    { group: "h", name: "c", value: "n []" },
    { group: "g", name: "a", value: "o" },
  ]);
  expect(value).toBe("[g]\nb = m:f [x,y]\na = o\n\n[h]\nc = n\n");
  expect(formatEntryPoints([]).value).toBe("");
});

test.each(["group", "name", "value"])("no line break in the %s is written", (key) => {
  for (const lineBreak of "\n\r\v\f\x1c\x1d\x1e\x85\u2028\u2029") {
    const entryPoint = { group: "g", name: "a", value: "m", [key]: `a${lineBreak}b` };
    expect(formatEntryPoints([entryPoint], { role: "consumer" })).toMatchObject({
      ok: false,
      value: undefined,
      diagnostics: [{ path: [0, key] }],
    });
  }
});

test("whatever is written reads back as the same entry points", () => {
  const meaning = ({ value }) => value.map((one) => JSON.stringify({ ...one, value: 0 })).sort();
  fc.assert(
    fc.property(entryPointLists, (entryPoints) => {
      const written = formatEntryPoints(entryPoints, { role: "consumer" });
      fc.pre(written.ok);
      const read = parseEntryPoints(new TextEncoder().encode(written.value));
      expect(meaning(read)).toEqual(meaning(validateEntryPoints(entryPoints)));
    }),
  );
});
