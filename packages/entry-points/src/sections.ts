import { quote, type Report } from "@pymeta/diagnostics/internal";
import type { EntryPoint } from "./model.js";
import type { Code } from "./rules.js";

/** An entry point with the offsets in the file at which its three strings start. */
export interface PlacedEntryPoint extends EntryPoint {
  starts: Record<keyof EntryPoint, number>;
}

/** A line that is neither blank nor a comment, without the whitespace around it. */
interface Line {
  text: string;
  start: number;
  indent: number;
}

function* linesOf(file: string): Generator<Line> {
  for (const { 0: raw, index } of file.matchAll(/[^\r\n]+/g)) {
    const text = raw.trim();
    if (text === "" || text[0] === "#" || text[0] === ";") continue;
    const indent = raw.length - raw.trimStart().length;
    yield { text, start: index + indent, indent };
  }
}

function reportLine(
  report: Report<Code>,
  code: Code,
  line: Line,
  what: string,
  hint: string,
): void {
  const span = { start: line.start, end: line.start + line.text.length };
  report.add(code, `${quote(line.text)} ${what}`, { hint, span });
}

/** The group that a line starting with a bracket opens. */
function readHeader(line: Line, report: Report<Code>): string {
  const close = line.text.lastIndexOf("]");
  const group = line.text.slice(1, close < 0 ? undefined : close);
  if (close < 0) {
    reportLine(report, "entry-point/invalid-line", line, "is never closed", 'add "]"');
  } else if (close < line.text.length - 1) {
    const what = 'has text after the "]", so importlib.metadata sees no section';
    reportLine(report, "entry-point/ambiguous-line", line, what, `write ${quote(`[${group}]`)}`);
  }
  return group;
}

/** Adds a continuation line. Spaces fill the gap, so that offsets in the value hold in the file. */
function continueValue(entry: PlacedEntryPoint, line: Line): void {
  if (entry.value === "") entry.starts.value = line.start;
  entry.value += " ".repeat(line.start - entry.starts.value - entry.value.length) + line.text;
}

/** Reads the INI syntax, and nothing of what the strings mean. */
export function readSections(file: string, report: Report<Code>): PlacedEntryPoint[] {
  const entries: PlacedEntryPoint[] = [];
  const groups = new Set<string>();
  let section: { group: string; start: number } | undefined;
  let previous: { entry: PlacedEntryPoint; indent: number } | undefined;

  for (const line of linesOf(file)) {
    const { text, start, indent } = line;
    const equals = text.indexOf("=");
    if (previous && indent > previous.indent) {
      if (equals < 0 && text[0] !== "[") {
        const what = "continues the line above, which importlib.metadata cannot read";
        reportLine(report, "entry-point/ambiguous-line", line, what, "join the two lines");
        continueValue(previous.entry, line);
        continue;
      }
      const what = "is indented, so configparser takes it for more of the value above";
      reportLine(report, "entry-point/ambiguous-line", line, what, "remove the indentation");
    }

    if (text[0] === "[") {
      const group = readHeader(line, report);
      if (groups.has(group)) {
        reportLine(
          report,
          "entry-point/duplicate-group",
          line,
          "stands twice",
          "join the sections",
        );
      }
      groups.add(group);
      section = { group, start: start + 1 };
      previous = undefined;
    } else if (equals < 0) {
      const hint = text.includes(": ")
        ? `write ${quote(text.replace(": ", " = "))}`
        : 'write "name = package.module:object"';
      reportLine(report, "entry-point/invalid-line", line, 'has no "="', hint);
    } else if (!section) {
      const hint = 'put a header such as "[console_scripts]" above it';
      reportLine(report, "entry-point/missing-group", line, "belongs to no group", hint);
    } else {
      const name = text.slice(0, equals).trimEnd();
      const value = text.slice(equals + 1).trimStart();
      const starts = {
        group: section.start,
        name: start,
        value: start + text.length - value.length,
      };
      const entry = { group: section.group, name, value, starts };
      entries.push(entry);
      previous = { entry, indent: Math.min(indent, previous?.indent ?? indent) };
    }
  }
  return entries;
}
