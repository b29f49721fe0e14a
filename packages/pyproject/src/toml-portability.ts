import { quote, type Report } from "@pymeta/diagnostics/internal";
import type { Code } from "./rules.js";
import { skipScalar, skipString } from "./toml-literals.js";
import { mayBeUnportable, mayHaveNewEscapes } from "./toml-signs.js";

const TIME = /^\d\d:\d\d(:\d\d(?:\.\d+)?)?$/;
const TIME_AFTER_DATE = /^(?:[T ]\d\d:\d\d(:\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)?)?$/i;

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
  if (!mayBeUnportable(text, maxDepth)) return undefined;
  const checksEscapes = mayHaveNewEscapes(text);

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
    const inside = open.at(-1);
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
        if (checksEscapes && text[at] === '"') checkEscapes(text.slice(at, end), at, report);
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
