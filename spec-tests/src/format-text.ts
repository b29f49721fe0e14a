import { escapeText, show } from "./escape.js";
import { explain, NOTHING_RAN, NOW_PASSES } from "./explain.js";
import { anyRan, type CaseResult, type Report, scoreOf, wentWrong } from "./report.js";
import { LEVELS, type Suite, specOf } from "./suite.js";

function table(results: readonly CaseResult[]): string {
  const row = (name: string, own: readonly CaseResult[]): string[] => [
    name,
    ...LEVELS.map((level) => scoreOf(own, level)),
    String(own.filter((one) => one.status === "unsupported").length),
  ];
  const specs = [...new Set(results.map((one) => specOf(one.id)))];
  const rows = [
    ["spec", ...LEVELS, "unsupported"],
    ...specs.map((spec) =>
      row(
        spec,
        results.filter((one) => specOf(one.id) === spec),
      ),
    ),
    row("all", results),
  ];
  const width = Math.max(4, ...specs.map((spec) => spec.length));
  return rows
    .map(
      ([name = "", ...cells]) =>
        name.padEnd(width) + cells.map((cell) => cell.padStart(12)).join(""),
    )
    .join("\n");
}

function verdict({ ok, results }: Report): string {
  if (!anyRan(results)) return `FAILED: ${NOTHING_RAN}`;
  const known = results.filter((one) => one.known && wentWrong(one)).length;
  if (ok) return known > 0 ? `OK, with known failures: ${known}` : "OK";
  const failing = results.filter((one) => one.failsRun);
  const fixed = failing.filter((one) => one.status === "pass").length;
  const counts = [
    failing.length > fixed ? `failures that count: ${failing.length - fixed}` : [],
    fixed > 0 ? `known failures that pass: ${fixed}` : [],
  ];
  return `FAILED, with ${counts.flat().join("; ")}`;
}

/** A report for people. Known failures and `practice` cases are told in full only when verbose. */
export function formatText(report: Report, suite: Suite, verbose: boolean = false): string {
  const { implementation, totals, results } = report;
  // What fails the run comes last, where a terminal leaves it in view.
  const ordered = [
    ...results.filter((one) => !one.failsRun),
    ...results.filter((one) => one.failsRun),
  ];
  const accounts = ordered.flatMap((one): string[] => {
    if (one.status === "pass") return one.failsRun ? [`FIXED ${one.id} ${NOW_PASSES}`] : [];
    if (!verbose && (!wentWrong(one) || one.known || one.level === "practice")) return [];
    const title = `${one.status.toUpperCase()} ${one.id} (${one.level})`;
    if (!wentWrong(one)) return [`${title}: ${show(one.detail)}`];
    return [`${title}${one.known ? `, known: ${show(one.known)}` : ""}\n${explain(suite, one)}`];
  });
  const { name, version, roles } = implementation;
  const heading = escapeText(`Passes of ${name} ${version}, as ${roles.join(" and ")}`);
  const counts = Object.entries(totals).map(([status, count]) => `${count} ${status}`);
  const ending = `${counts.join(", ")}\n${verdict(report)}\n`;
  return [...accounts, `${heading}\n${table(results)}`, ending].join("\n\n");
}
