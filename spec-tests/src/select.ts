import { show } from "./escape.js";
import { type Case, LEVELS, type Suite, specOf } from "./suite.js";
import { UsageError } from "./usage-error.js";

/** Which cases to run. A case must fit one value of each filter that is given. */
export interface Filters {
  spec?: string[];
  level?: string[];
  operation?: string[];
  /** Ids, in which `*` stands for any text. */
  id?: string[];
  drafts?: boolean;
}

function fitsPattern(pattern: string, id: string): boolean {
  const [first = "", ...rest] = pattern.split("*");
  const last = rest.pop();
  if (last === undefined) return id === first;
  let at = first.length;
  for (const part of rest) {
    const found = id.indexOf(part, at);
    if (found < 0) return false;
    at = found + part.length;
  }
  return id.startsWith(first) && id.slice(at).endsWith(last);
}

function checkNames(kind: string, given: string[] = [], known: readonly string[]): void {
  const unknown = given.find((name) => !known.includes(name));
  if (unknown === undefined) return;
  throw new UsageError(`there is no ${kind} ${show(unknown)}; choose from ${known.join(", ")}`);
}

/** The cases that the filters leave. A filter that names nothing is refused, as a likely typo. */
export function selectCases(suite: Suite, filters: Filters = {}): Case[] {
  const { spec, level, operation, id, drafts } = filters;
  checkNames(
    "spec",
    spec,
    suite.specs.map((one) => one.id),
  );
  checkNames("level", level, LEVELS);
  checkNames(
    "operation",
    operation,
    suite.operations.map((one) => one.name),
  );
  for (const pattern of id ?? []) {
    if (suite.cases.some((one) => fitsPattern(pattern, one.id))) continue;
    throw new UsageError(`no case has an id like ${show(pattern)}; see --list cases`);
  }

  const fitting = suite.cases.filter(
    (one) =>
      (spec?.includes(specOf(one.id)) ?? true) &&
      (level?.includes(one.level) ?? true) &&
      (operation?.includes(one.operation) ?? true) &&
      (id?.some((pattern) => fitsPattern(pattern, one.id)) ?? true),
  );
  const hidden = new Set(suite.specs.filter((one) => one.draft && !drafts).map((one) => one.id));
  const selected = fitting.filter((one) => !hidden.has(specOf(one.id)));
  if (selected.length > 0) return selected;
  throw new UsageError(
    fitting.length > 0 ? "only cases of drafts fit; add --drafts" : "no case fits all the filters",
  );
}
