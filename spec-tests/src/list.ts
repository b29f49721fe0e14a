import { escapeText, show } from "./escape.js";
import { type Case, type Suite, specOf } from "./suite.js";

/** The lines that `--list` prints of each kind of thing, as far as the selected cases use it. */
export const LISTS: Record<string, (suite: Suite, cases: readonly Case[]) => string[]> = {
  specs: (suite, cases) =>
    suite.specs.flatMap(({ id, title, draft }) => {
      const count = cases.filter((one) => specOf(one.id) === id).length;
      return count > 0
        ? [`${id}\t${count} cases\t${escapeText(title)}${draft ? " (draft)" : ""}`]
        : [];
    }),
  rules: (suite, cases) => {
    const specs = new Set(cases.map((one) => specOf(one.id)));
    return suite.specs
      .flatMap((spec) => (specs.has(spec.id) ? spec.rules : []))
      .map(({ id, level, statement, source }) =>
        [id, level, statement, source].map(escapeText).join("\t"),
      );
  },
  operations: (suite, cases) =>
    suite.operations.flatMap(({ name, summary, input, value }) => {
      const own = cases.filter((one) => one.operation === name);
      if (own.length === 0) return [];
      return [
        `${name} (${own.length} cases)`,
        `  task:    ${escapeText(summary)}`,
        `  input:   ${show(input, Infinity)}`,
        `  example: ${show(own[0]?.input, 400)}`,
        `  value:   ${escapeText(value)}\n`,
      ];
    }),
  cases: (_suite, cases) =>
    cases.map((one) => [one.id, one.level, one.operation, escapeText(one.description)].join("\t")),
};
