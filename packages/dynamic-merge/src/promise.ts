import type { Span } from "@pymeta/diagnostics";
import { quote, type Report } from "@pymeta/diagnostics/internal";
import type { FieldValue } from "./field-values.js";
import type { Code } from "./rules.js";

/** One field of an sdist and of its wheel. */
export interface FieldPair {
  /** As it stands in messages. */
  header: string;
  /** Where the field is, or would be, in the wheel. */
  path: (string | number)[] | undefined;
  promised: FieldValue[];
  found: FieldValue[];
  /** Whether the wheel may add values. */
  partial: boolean;
}

const CONTEXT = 24;

/** The values of `from` that `others` has no counterpart for, each counterpart serving once. */
function subtract(from: readonly FieldValue[], others: readonly FieldValue[]): FieldValue[] {
  const counts = new Map<string, number>();
  for (const { meaning } of others) counts.set(meaning, (counts.get(meaning) ?? 0) + 1);
  return from.filter(({ meaning }) => {
    const count = counts.get(meaning) ?? 0;
    counts.set(meaning, count - 1);
    return count <= 0;
  });
}

/** What a value is about: the name of a requirement, or the label of a URL. */
function subjectOf({ meaning }: FieldValue): string {
  return meaning.slice(0, meaning.search(/[[,;]|$/));
}

function reportChanged(
  report: Report<Code>,
  pair: FieldPair,
  was: FieldValue,
  now: FieldValue,
): void {
  let at = 0;
  while (at < was.text.length && was.text[at] === now.text[at]) at++;
  // A quote is cut short, so that of a long text starts near the first difference.
  const far = at > 2 * CONTEXT;
  const show = (text: string): string => quote(far ? `...${text.slice(at - CONTEXT)}` : text);
  const span: Span = { start: at, end: Math.min(at + 1, now.text.length) };
  const message = `${pair.header} is ${show(was.text)} in the sdist, but ${show(now.text)} in the wheel`;
  report.add("dynamic/field-changed", message, {
    hint: pair.partial ? "keep the sdist's value, and add the new one beside it" : staticHint(pair),
    path: now.path,
    span: far && now.text.includes("\n") ? span : undefined,
  });
}

function staticHint({ header }: FieldPair): string {
  return header === "Name" || header === "Version"
    ? "build the wheel from this sdist, and leave its name and version as they are"
    : `keep the sdist's values, or mark ${header} as Dynamic in the sdist`;
}

function checkOrder(report: Report<Code>, pair: FieldPair, missing: readonly FieldValue[]): void {
  const lost = new Set(missing.map(({ meaning }) => meaning));
  const kept = pair.promised.filter(({ meaning }) => !lost.has(meaning));
  let next = 0;
  for (const { meaning } of pair.found) if (meaning === kept[next]?.meaning) next++;
  const [before, late] = [kept[next - 1], kept[next]];
  if (!before || !late) return;
  const message = `${pair.header} ${quote(late.text)} comes after ${quote(before.text)} in the sdist, but before it in the wheel`;
  report.add("dynamic/field-reordered", message, {
    hint: "keep the order of the sdist",
    path: pair.found.find(({ meaning }) => meaning === late.meaning)?.path,
  });
}

/** Reports each way in which a wheel's field departs from what the sdist promises of it. */
export function checkPromise(report: Report<Code>, pair: FieldPair): void {
  const { header, path, promised, found, partial } = pair;
  const missing = subtract(promised, found);
  const added = new Set(subtract(found, promised));
  const bySubject = new Map(Array.from(added, (value) => [subjectOf(value), value]));
  const [only] = !partial && missing.length === 1 && added.size === 1 ? added : [];

  for (const was of missing) {
    const now = only ?? bySubject.get(subjectOf(was));
    if (now && added.delete(now)) reportChanged(report, pair, was, now);
    else {
      const message = `${header} ${quote(was.text)} is in the sdist, but not in the wheel`;
      const hint = partial ? "a wheel can add values, but must keep the sdist's" : staticHint(pair);
      report.add("dynamic/field-removed", message, { hint, path });
    }
  }
  for (const now of partial ? [] : added) {
    const message = `${header} ${quote(now.text)} is in the wheel, but not in the sdist`;
    report.add("dynamic/field-added", message, { hint: staticHint(pair), path: now.path });
  }
  checkOrder(report, pair, missing);
}
