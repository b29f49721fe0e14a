import type { Json } from "../../../spec-tests/src/suite.js";
import type { BoardCase, BoardSpec } from "../board.js";
import { byId, type Child, h, link } from "./dom.js";
import { casesWith, outcomeOf, type Tool } from "./outcomes.js";

/** A file's text is shown as lines. Anything else is JSON, where every character can be seen. */
function showValue(value: Json): HTMLElement {
  const isFile = typeof value === "object" && value && Object.keys(value).join() === "text";
  const text = isFile && "text" in value ? value.text : value;
  const isPlain = typeof text === "string" && text.includes("\n") && /^[\n -~]*$/.test(text);
  return h("pre", {}, isPlain ? text : JSON.stringify(value, undefined, 2));
}

function describe(one: BoardCase, { rules }: BoardSpec, tools: readonly Tool[]): HTMLElement {
  const rule = rules.find(({ id }) => id === one.rule);
  const accepted = one.accept.flatMap(({ ok, warns, value }, index) => [
    h("div", {}, index > 0 && "or ", ok ? "success" : "an error", warns && " with a warning"),
    value !== undefined && showValue(value),
  ]);
  const outcomes = tools.map((tool) => {
    const { word, tone } = outcomeOf(tool, one);
    return h("span", { class: `badge ${tone}` }, `${tool.name}: ${word}`);
  });
  const input = Object.entries(one.input).flatMap(([key, value]) => [
    h("code", {}, key),
    showValue(value),
  ]);
  const facts: Record<string, Child[]> = {
    Case: [h("code", {}, one.id)],
    Rule: [rule?.statement ?? one.rule, " ", rule && link(rule.source, "Source")],
    Outcomes: outcomes,
    Operation: [h("code", {}, one.operation), one.role && `, as a ${one.role}`],
    Input: input,
    Accepted: accepted,
  };
  const rows = Object.entries(facts).flatMap(([term, parts]) => [
    h("dt", {}, term),
    h("dd", {}, ...parts),
  ]);
  return h("dl", { class: "facts" }, ...rows);
}

function headline(one: BoardCase, tools: readonly Tool[], tool: Tool | undefined): HTMLElement {
  const tones = tools.map((each) => outcomeOf(each, one).tone).filter((tone) => tone !== "absent");
  const passes = tones.filter((tone) => tone === "good").length;
  const { word, tone } = tool
    ? outcomeOf(tool, one)
    : { word: `${passes}/${tones.length} pass`, tone: passes < tones.length ? "warning" : "good" };
  return h(
    "summary",
    {},
    h("span", { class: `badge ${tone}` }, word),
    h("span", {}, one.description),
    h("small", {}, one.level),
  );
}

/** Opens a spec's cases: all of them, or those that one tool was asked, with its failures first. */
export function showCases(spec: BoardSpec, tools: readonly Tool[], tool?: Tool): void {
  const cases = tool
    ? casesWith("error", tool, spec.cases).concat(casesWith("good", tool, spec.cases))
    : spec.cases;
  const items = cases.map((one) => {
    const item = h("details", {}, headline(one, tools, tool));
    item.addEventListener("toggle", () => item.append(describe(one, spec, tools)), { once: true });
    return item;
  });
  byId("cases-title").textContent = tool
    ? `${spec.title}: ${tool.name} ${tool.version}`
    : spec.title;
  byId("case-list").replaceChildren(...items);
  byId<HTMLDialogElement>("cases").showModal();
  byId("case-list").scrollTop = 0;
}
