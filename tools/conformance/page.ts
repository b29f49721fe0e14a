import { escapeText, show } from "../../spec-tests/src/escape.js";
import { describeAccepted, describeReply } from "../../spec-tests/src/explain.js";
import { type CaseResult, scoreOf, wentWrong } from "../../spec-tests/src/report.js";
import { findRule, LEVELS, type Level, type Suite, specOf } from "../../spec-tests/src/suite.js";
import type { Column, Ran } from "./grid.js";

const INTRODUCTION = `# Scoreboard

How implementations of Python package metadata fare in the [conformance suite](conformance.md).
\`npm run conformance\` writes this page, and the outcome of each case to [scoreboard.json](scoreboard.json).

- A cell gives the passes over the cases that the tool could be asked; \`-\` means none. Tools do different jobs, so their totals do not rank them.
- pymeta and the cases come from one project, and its column shows only that the two agree.
- A failure is a departure from the text of a spec. It may be deliberate, or a check that the tool leaves to its caller.
- One cause can fail many cases: a backend that lets a pattern match nothing fails every glob case that expects no match.
- No spec decides a \`practice\` case, so those count against nobody. Drafts are left out.
- Build backends are judged by the wheel that they build, which \`packaging\` and \`importlib.metadata\` read back.
  Their adapter adds a module and the settings that point to it, allows hatchling direct references, and gives flit-core the \`description\` without which it refuses every project.`;

function table(rows: string[][]): string {
  const [head = [], ...body] = rows;
  return [head, head.map(() => "---"), ...body].map((row) => `| ${row.join(" | ")} |`).join("\n");
}

function prose(text: string): string {
  return escapeText(text).replace(/[\\`*_<>[\]|~&$]/g, "\\$&");
}

function folded(summary: string, body: string): string {
  return `<details>\n<summary>${summary}</summary>\n\n${body}\n\n</details>`;
}

function overview(columns: readonly Column[]): string {
  const rows = columns.map((column): string[] => {
    if ("notRun" in column) return [column.name, `not run: ${column.notRun}`, ...Array(6).fill("")];
    const { name, implementation, results } = column;
    return [
      name,
      prose(implementation.version),
      implementation.roles.join(", "),
      ...LEVELS.map((level) => scoreOf(results, level)),
      String(results.filter((one) => one.status === "unsupported").length),
    ];
  });
  return table([["implementation", "version", "role", ...LEVELS, "unsupported"], ...rows]);
}

function bySpec(suite: Suite, columns: readonly Column[], level: Level): string {
  const cell = (column: Column, spec: string): string =>
    "notRun" in column
      ? "not run"
      : scoreOf(
          column.results.filter((one) => specOf(one.id) === spec),
          level,
        );
  const rows = suite.specs
    .map(({ id }) => [id, ...columns.map((column) => cell(column, id))])
    .filter((row) => row.some((text) => text.includes("/")));
  return `### ${level}\n\n${table([["spec", ...columns.map(({ name }) => name)], ...rows])}`;
}

function failure({ id, status, input, accept = [], actual }: CaseResult): string {
  // A tool's messages name temporary paths, which would change the page on every run.
  const got = actual ? describeReply({ ok: actual.ok, value: actual.value }, 600) : status;
  return `${id}\n  input:    ${show(input)}\n  expected: ${describeAccepted(accept)}\n  actual:   ${got}`;
}

function failures(suite: Suite, { name, results }: Ran): string {
  const failed = results.filter((one) => one.level === "must" && wentWrong(one));
  if (failed.length === 0) return `### ${name}\n\nNone.`;
  const groups = [...new Set(failed.map((one) => one.rule))].sort().map((id) => {
    const rule = findRule(suite, id);
    const cases = failed.filter((one) => one.rule === id).map(failure);
    return `[${id}](${rule?.source}): ${prose(rule?.statement ?? "")}\n\n\`\`\`text\n${cases.join("\n")}\n\`\`\``;
  });
  const summary = `Cases: ${failed.length}. Rules: ${groups.length}.`;
  return `### ${name}\n\n${folded(summary, groups.join("\n\n"))}`;
}

/** The text of `docs/scoreboard.md`. */
export function formatPage(suite: Suite, columns: readonly Column[]): string {
  const sections = [
    INTRODUCTION,
    "## Totals",
    overview(columns),
    "## Passes by level and spec",
    ...LEVELS.map((level) => bySpec(suite, columns, level)),
    "## Failures at the level must",
    ...columns.map((column) =>
      "notRun" in column
        ? `### ${column.name}\n\nNot run: ${column.notRun}.`
        : failures(suite, column),
    ),
  ];
  return `${sections.join("\n\n")}\n`;
}
