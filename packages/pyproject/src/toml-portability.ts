import { quote, type Report } from "@pymeta/diagnostics/internal";
import type { Code } from "./rules.js";
import { skipString } from "./toml-strings.js";

const SHORT_TIME = /(?<![:+-])\d\d:\d\d(?!:)/y;
const DATE = /(\d{4})-(\d\d)-(\d\d)/y;

// Nearly every file has none of these signs, and testing for them costs far less than the scan.
const NEW_ESCAPE = /\\[ex]/;
const TIME_OR_LATE_DAY = /:\d\d|-\d\d-[23]/;
// A brace that does not open a short, flat table on one line with no comma at its end.
const UNUSUAL_BRACE =
  /\{(?!(?:[^"'{}#,\n]|,(?![ \t]*\})|"[^"\\\n]{1,200}"|'[^'\n]{1,200}'){0,100}\})/;

function hasLineOfManyDots(text: string, most: number): boolean {
  // Each period of a dotted key follows a name, so such a line is long.
  for (let start = 0; start < text.length; ) {
    const lineBreak = text.lastIndexOf("\n", start + 2 * most);
    if (lineBreak >= start) {
      start = lineBreak + 1;
      continue;
    }
    const end = text.indexOf("\n", start) + 1 || text.length;
    if (text.slice(start, end).split(".", most + 2).length > most + 1) return true;
    start = end;
  }
  return false;
}

function reportNewer(
  report: Report<Code>,
  what: string,
  hint: string,
  start: number,
  end: number,
): void {
  const message = `${what} is TOML 1.1, which Python before 3.15 cannot read`;
  report.add("toml/newer-syntax", message, { hint, span: { start, end } });
}

function checkEscapes(literal: string, offset: number, report: Report<Code>): void {
  for (const { 0: written, 1: digits, index } of literal.matchAll(/\\(?:x(..)|.)/g)) {
    if (!digits && written !== "\\e") continue;
    const start = offset + index;
    const hint = `write \\u00${digits ?? "1b"}`;
    reportNewer(report, `the escape ${written}`, hint, start, start + written.length);
  }
}

function checkTime(text: string, start: number, report: Report<Code>): void {
  SHORT_TIME.lastIndex = start;
  if (!SHORT_TIME.test(text)) return;
  const hint = `write ${text.slice(start, start + 5)}:00`;
  reportNewer(report, "a time without seconds", hint, start, start + 5);
}

// smol-toml leaves this to `Date`, which reads February 30 as a day in March.
function checkDate(text: string, start: number, report: Report<Code>): void {
  DATE.lastIndex = start;
  const [written, year, month, day] = DATE.exec(text) ?? [];
  if (!written) return;
  // Leap years repeat every 400 years, and `Date` misreads years below 100.
  const date = new Date(Date.UTC(2000 + (Number(year) % 400), Number(month) - 1, Number(day)));
  if (date.getUTCDate() === Number(day)) return;
  const span = { start, end: start + written.length };
  report.add("toml/syntax", `${quote(written)} is not a day of the calendar`, { span });
}

/**
 * Reports what smol-toml accepted and Python's `tomllib` may not: TOML 1.1 and impossible dates.
 * Returns the offset at which a dotted key passes `maxDepth`, if one does.
 */
export function checkPortability(
  text: string,
  maxDepth: number,
  report: Report<Code>,
): number | undefined {
  const mayHaveNewEscapes = NEW_ESCAPE.test(text);
  const isSuspect =
    mayHaveNewEscapes ||
    TIME_OR_LATE_DAY.test(text) ||
    UNUSUAL_BRACE.test(text) ||
    hasLineOfManyDots(text, maxDepth);
  if (!isSuspect) return undefined;

  // "header" stands for the brackets of one; "reported" for an inline table that spans lines.
  const open: ("header" | "array" | "table" | "reported")[] = [];
  let last = -1;
  let dots = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 32 || code === 9 || code === 13) continue;
    // Letters and underscores, which are most of what lies outside strings.
    if (code > 93 && code < 123) {
      last = at;
      continue;
    }
    const inside = open[open.length - 1];
    switch (text[at]) {
      case "#": {
        const lineEnd = text.indexOf("\n", at);
        at = lineEnd < 0 ? text.length : lineEnd - 1;
        continue;
      }
      case "\n":
        dots = 0;
        if (inside !== "table") continue;
        open[open.length - 1] = "reported";
        reportNewer(
          report,
          "a line break in an inline table",
          "write it on one line, or under a [header] of its own",
          last,
          last + 1,
        );
        continue;
      case '"':
      case "'": {
        const end = skipString(text, at);
        if (mayHaveNewEscapes && text[at] === '"') checkEscapes(text.slice(at, end), at, report);
        at = end - 1;
        break;
      }
      case "[":
        open.push(text[last] === "=" || inside === "array" ? "array" : "header");
        break;
      case "{":
        open.push("table");
        break;
      case "}":
        if (text[last] === "," && inside === "table") {
          reportNewer(report, "a comma at the end of an inline table", "remove it", last, last + 1);
        }
        open.pop();
        break;
      case "]":
        open.pop();
        break;
      case ",":
      case "=":
        dots = 0;
        break;
      case ".":
        if (++dots > maxDepth) return at;
        break;
      case ":":
        checkTime(text, at - 2, report);
        break;
      default:
        if (text[at + 4] === "-" && (text[last] === "=" || inside === "array"))
          checkDate(text, at, report);
    }
    last = at;
  }
  return undefined;
}
