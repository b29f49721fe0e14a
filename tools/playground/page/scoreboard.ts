import json from "built:board";
import type { Board, BoardCase, BoardSpec } from "../board.js";
import { showCases } from "./cases.js";
import { button, byId, type Child, h } from "./dom.js";
import { casesWith, type Tool } from "./outcomes.js";

function toneOf(share: number): string {
  if (share === 1) return "good";
  return share >= 0.75 ? "warning" : "error";
}

function cell(tool: Tool, cases: BoardCase[], title: string, open?: () => void): HTMLElement {
  const passed = casesWith("good", tool, cases).length;
  const asked = passed + casesWith("error", tool, cases).length;
  if (asked === 0) return h("td", { class: "none" }, "–");
  const text = `${passed}/${asked}`;
  if (!open) return h("td", {}, text);
  const attributes = {
    class: toneOf(passed / asked),
    "aria-label": `${text}, ${tool.name}, ${title}`,
  };
  const element = button(attributes, open, text);
  element.style.setProperty("--share", `${(100 * passed) / asked}%`);
  return h("td", {}, element);
}

function breakAtDots(name: string): Child[] {
  return name.split(/(?<=\.)/).flatMap((part) => [part, h("wbr")]);
}

function row(spec: BoardSpec, tools: Tool[]): HTMLElement {
  return h(
    "tr",
    {},
    h(
      "th",
      { scope: "row" },
      button({}, () => showCases(spec, tools), spec.title),
    ),
    ...tools.map((tool) => cell(tool, spec.cases, spec.title, () => showCases(spec, tools, tool))),
  );
}

function table({ implementations, specs }: Board, levels: readonly string[]): Child[] {
  const tools = implementations.filter((one) => "outcomes" in one);
  const chosen = specs
    .map((spec) => ({ ...spec, cases: spec.cases.filter(({ level }) => levels.includes(level)) }))
    .filter(({ cases }) => cases.length > 0);
  if (chosen.length === 0) return [h("p", { class: "note" }, "Choose at least one level.")];

  const all = chosen.flatMap(({ cases }) => cases);
  const heads = tools.map(({ name, version }) =>
    h("th", { scope: "col" }, ...breakAtDots(name), " ", h("small", {}, version)),
  );
  const totals = tools.map((tool) => cell(tool, all, "Total"));
  return [
    h(
      "table",
      {},
      h("thead", {}, h("tr", {}, h("th", { scope: "col" }, "Spec"), ...heads)),
      h("tbody", {}, ...chosen.map((spec) => row(spec, tools))),
      h("tfoot", {}, h("tr", {}, h("th", { scope: "row" }, "Total"), ...totals)),
    ),
    ...implementations.map(
      (one) =>
        "notRun" in one && h("p", { class: "note" }, `${one.name} was not run: ${one.notRun}`),
    ),
  ];
}

/** Draws the grid of specs and implementations, and again whenever the levels change. */
export function showScoreboard(): void {
  const board: Board = JSON.parse(json);
  const draw = (): void => {
    const checked = byId("levels").querySelectorAll<HTMLInputElement>(":checked");
    const levels = [...checked].map(({ value }) => value);
    byId("grid").replaceChildren(h("div", {}, ...table(board, levels)));
  };
  byId("levels").addEventListener("change", draw);
  byId("cases-close").addEventListener("click", () => byId<HTMLDialogElement>("cases").close());
  draw();
}
