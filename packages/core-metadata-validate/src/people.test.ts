import { parsePeople } from "@pymeta/core-metadata-parse";
import fc from "fast-check";
import { expect, test } from "vitest";
import { PLAIN } from "./people.js";

test("the parser finds nothing in the addresses that are spared it", () => {
  const plain = fc.stringMatching(new RegExp(PLAIN.source.replace("(?:, |$)", ", ")));
  fc.assert(
    fc.property(plain, (list) => {
      for (const text of [list, list.slice(0, -2)]) {
        expect(PLAIN.test(text)).toBe(true);
        expect(parsePeople(text, { role: "publisher" }).diagnostics).toEqual([]);
      }
    }),
  );
});
