import { type Details, decodeText, quote, type Report } from "@pymeta/diagnostics/internal";
import { hintForNoMatch } from "./hint.js";
import { compileGlob } from "./parse.js";
import type { Code } from "./rules.js";
import { type Entry, type Findings, walk } from "./walk.js";

/** A hint looks through a whole directory, so only the first patterns that fail get one. */
const MOST_HINTS = 20;

/** What a search needs from its caller, with the place of the pattern that asks for it. */
export interface Request {
  /** `list`: give this directory its `children`. `take`: this file matches, for the first time. */
  action: "list" | "take";
  entry: Entry;
  place: Details;
}

/** Runs every pattern over one tree, and reports those that are invalid or match no file. */
export function* search(
  patterns: readonly string[],
  root: Entry,
  report: Report<Code>,
): Generator<Request> {
  const taken = new Set<Entry>();
  let failures = 0;
  for (const [index, pattern] of patterns.entries()) {
    const glob = compileGlob(pattern);
    report.adopt(glob.diagnostics, { path: [index] });
    if (!glob.ok) continue;
    const place = (): Details => ({ path: [index], span: { start: 0, end: pattern.length } });

    const findings: Findings = { matches: [], reached: [], passed: [], incomplete: false };
    for (const entry of walk(glob.value, root, findings)) {
      yield { action: "list", entry, place: place() };
    }
    const files = findings.matches.filter((entry) => entry.isFile);
    if (files.length === 0 && !findings.incomplete) {
      const hint = failures++ < MOST_HINTS ? hintForNoMatch(pattern, findings) : undefined;
      report.add("glob/no-match", `${quote(pattern)} matches no file`, { hint, ...place() });
    }
    for (const entry of files.sort((a, b) => compareCodePoints(a.path, b.path))) {
      if (taken.has(entry)) continue;
      taken.add(entry);
      yield { action: "take", entry, place: place() };
    }
  }
}

/** Reports a matched file whose bytes are not UTF-8. */
export function checkEncoding(
  content: string | Uint8Array,
  { entry, place }: Request,
  report: Report<Code>,
): void {
  const { encoding } = decodeText(content);
  if (encoding === "UTF-8") return;
  const message = `the license file ${quote(entry.path)} is not UTF-8 text`;
  const hint = `save it as UTF-8${encoding === "UTF-16" ? ", not UTF-16" : ""}`;
  report.add("glob/not-utf8", message, { hint, ...place });
}

/** Orders as Python does. JavaScript's own order puts U+10000 before U+E000. */
export function compareCodePoints(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}
