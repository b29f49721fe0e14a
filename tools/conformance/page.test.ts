import { expect, test } from "vitest";
import { buildUv } from "./adapters.js";
import { buildGrid } from "./grid.js";
import { formatPage } from "./page.js";

const rule = { id: "s/r", statement: "A <name> has no *.", source: "https://example.org/s#r" };
const suite = { specs: [{ id: "s", rules: [rule] }] };
const question = { rule: "s/r", input: { text: "a*" }, accept: [{ ok: false }] };
const results = [
  { id: "s/a", level: "must", status: "pass" },
  { id: "s/b", level: "must", status: "fail", ...question, actual: { ok: true, value: "a*" } },
  { id: "s/c", level: "must", status: "crash", ...question, detail: "in /some/path" },
  { id: "s/d", level: "must", status: "unsupported" },
  { id: "s/e", level: "practice", status: "timeout", ...question },
];
const columns = [
  { name: "tool", implementation: { version: "1.2", roles: ["consumer"] }, results },
  buildUv("no-such-cargo"),
];

test("the page gives passes, and each must failure under its rule", () => {
  const page = formatPage(suite, columns);
  expect(page).toContain("| tool | 1.2 | consumer | 1/3 | - | - | 0/1 | 1 |");
  expect(page).toContain(
    [
      "[s/r](https://example.org/s#r): A \\<name\\> has no \\*.\n\n```text",
      's/b\n  input:    {"text":"a*"}\n  expected: a refusal\n  actual:   "a*"',
      's/c\n  input:    {"text":"a*"}\n  expected: a refusal\n  actual:   crash\n```',
    ].join("\n"),
  );
  expect(page).not.toContain("s/e");
});

test("without cargo the column stays and says why it is empty", () => {
  const page = formatPage(suite, columns);
  expect(page).toContain("| uv crates | not run: cargo was not found |");
  expect(page).toContain("| s | 1/3 | not run |");
});

test("the grid has one character for each case", () => {
  expect(buildGrid(results, columns)).toEqual({
    formatVersion: 1,
    cases: [
      ["s/a", "must"],
      ["s/b", "must"],
      ["s/c", "must"],
      ["s/d", "must"],
      ["s/e", "practice"],
    ],
    implementations: [
      { name: "tool", version: "1.2", roles: ["consumer"], outcomes: "pfc-t" },
      { name: "uv crates", notRun: "cargo was not found" },
    ],
  });
});
