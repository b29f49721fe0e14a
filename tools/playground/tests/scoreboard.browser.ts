import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { findRule, loadSuite, specOf } from "../../../spec-tests/src/suite.js";
import { openPage } from "./page.fixtures.js";

const grid = JSON.parse(readFileSync("docs/scoreboard.json", "utf8"));
const suite = loadSuite();
const tools = grid.implementations.filter(({ outcomes }) => outcomes);

function score({ outcomes }, counts) {
  const asked = [...outcomes].filter((letter, row) => letter !== "-" && counts(...grid.cases[row]));
  return asked.length ? `${asked.filter((letter) => letter === "p").length}/${asked.length}` : "–";
}

test("the grid adds up the scoreboard's outcomes at the chosen levels", async () => {
  const app = await openPage();
  await app.scoreboard();
  const scores = (counts) => tools.map((tool) => score(tool, counts));
  expect(await app.texts("tfoot td")).toEqual(scores((_, level) => level !== "practice"));

  await app.page.getByLabel("practice").check();
  const specs = suite.specs.filter(({ draft }) => !draft);
  expect(await app.texts("tbody th")).toEqual(specs.map(({ title }) => title));
  expect(await app.texts("tbody td")).toEqual(
    specs.flatMap((spec) => scores((id) => specOf(id) === spec.id)),
  );

  for (const box of await app.page.getByRole("checkbox").all()) await box.uncheck();
  expect(await app.texts("#grid")).toEqual(["Choose at least one level."]);
});

test("a cell opens into its cases, failures first, each with its input, rule and outcomes", async () => {
  const tool = tools.find(({ outcomes }) => outcomes.includes("f"));
  const [id] = grid.cases.find(
    ([, level], row) => level !== "practice" && tool.outcomes[row] === "f",
  );
  const failed = suite.cases.find((one) => one.id === id);
  const { title } = suite.specs.find((spec) => spec.id === specOf(id));
  const rule = findRule(suite, failed.rule);

  const app = await openPage();
  await app.scoreboard();
  await app.page.getByRole("button", { name: `, ${tool.name}, ${title}` }).click();
  const first = app.page.getByRole("dialog").locator("details").first();
  await first.getByText(failed.description).click();
  expect(await first.getByRole("link").getAttribute("href")).toBe(rule.source);
  const text = await first.textContent();
  for (const part of [id, rule.statement, "pymeta: pass", `${tool.name}: fail`]) {
    expect(text).toContain(part);
  }
});

test("a spec opens into all of its cases", async () => {
  const spec = suite.specs.find(({ id }) => id === "name-normalization");
  const app = await openPage();
  await app.scoreboard();
  await app.page.getByRole("button", { name: spec.title, exact: true }).click();
  const rows = grid.cases.filter(([id, level]) => specOf(id) === spec.id && level !== "practice");
  expect(await app.texts("summary")).toHaveLength(rows.length);
  await app.page.getByText("Letters, digits and all three separators").click();
  await expect.poll(() => app.texts("details pre")).toEqual(['"a1.b2_c3-d4"', '"a1-b2-c3-d4"']);
});
