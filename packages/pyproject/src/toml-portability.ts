import { quote, type Report } from "@pymeta/diagnostics/internal";
import type { Code } from "./rules.js";
import { skipScalar, skipString } from "./toml-literals.js";

const TIME = /^\d\d:\d\d(:\d\d(?:\.\d+)?)?$/;
const TIME_AFTER_DATE = /^(?:[T ]\d\d:\d\d(:\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)?)?$/i;

// Nearly every file has none of these signs, and testing for them costs far less than the scan.
const NEW_ESCAPE = /\\[ex]/;
const DATE_OR_TIME = /\d\d:|\d{4}-/;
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

// smol-toml leaves these to `Date`, which takes other forms, and February 30 for a day in March.
function checkDateTime(text: string, start: number, report: Report<Code>): number {
  const end = skipScalar(text, start);
  const written = text.slice(start, end);
  if (!/^(?:\d{4}-|\d\d:)/.test(written)) return end;
  const [, year, month, day, rest = written] = /^(\d{4})-(\d\d)-(\d\d)(.*)/.exec(written) ?? [];
  // Leap years repeat every 400 years, and `Date` misreads years below 100.
  const date = new Date(Date.UTC(2000 + (Number(year) % 400), Number(month) - 1, Number(day)));
  const time = (day ? TIME_AFTER_DATE : TIME).exec(rest);
  if (!time || (day && date.getUTCDate() !== Number(day))) {
    report.add("toml/syntax", `${quote(written)} is not a valid date or time`, {
      span: { start, end },
    });
  } else if (rest && !time[1]) {
    reportNewer(report, "a time without seconds", 'add ":00" after the minutes', start, end);
  }
  return end;
}

/**
 * Reports what smol-toml accepted and Python's `tomllib` may not: TOML 1.1 and bad dates.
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
    DATE_OR_TIME.test(text) ||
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
      default:
        if (text[last] === "=" || inside === "array") at = checkDateTime(text, at, report) - 1;
    }
    last = at;
  }
  return undefined;
}
