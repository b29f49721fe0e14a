import type { Result, Role, Span } from "@pymeta/diagnostics";
import { type Details, quote, Report } from "@pymeta/diagnostics/internal";
import type { EntryPoint, Fault, ParsedEntryPoint } from "./model.js";
import { checkGroup, checkName } from "./names.js";
import { readReference } from "./reference.js";
import { type Code, RULES } from "./rules.js";

/** How strictly to judge. */
export interface EntryPointOptions {
  role?: Role;
}

/** Turns a span in one string of one entry point into the place that a diagnostic gives. */
export type Placer = (index: number, key: keyof EntryPoint, span: Span) => Details;

function checkHasFunction({ name, module, attribute }: ParsedEntryPoint, fault: Fault): void {
  if (!module || attribute) return;
  const dot = module.lastIndexOf(".");
  const guess = module.endsWith(".main") ? `${module.slice(0, dot)}:main` : `${module}:main`;
  const message = `the script ${quote(name)} needs a function to call, but ${quote(module)} names a module`;
  const hint = `put a colon before the function, as in ${quote(guess)}`;
  fault("entry-point/script-without-function", message, hint);
}

/** Applies every rule of the data model. A group's own faults come with its first entry point. */
export function checkEntryPoints(
  entryPoints: readonly EntryPoint[],
  report: Report<Code>,
  place: Placer,
): ParsedEntryPoint[] {
  const groups = new Map<string, Set<string>>();
  // Both groups of scripts are installed into one directory.
  const scripts = new Map<string, string>();

  return entryPoints.map((entryPoint, index) => {
    const { group, name, value } = entryPoint;
    const faultIn =
      (key: keyof EntryPoint): Fault =>
      (code: Code, message: string, hint?: string, span?: Span): void => {
        const where = place(index, key, span ?? { start: 0, end: entryPoint[key].length });
        report.add(code, message, { hint, ...where });
      };

    let names = groups.get(group);
    if (!names) {
      names = new Set();
      groups.set(group, names);
      checkGroup(group, faultIn("group"));
    }

    const isScript = group === "console_scripts" || group === "gui_scripts";
    checkName(name, isScript, faultIn("name"));
    if (names.has(name)) {
      const message = `${quote(name)} stands twice in the group ${quote(group)}`;
      faultIn("name")("entry-point/duplicate-name", message, "remove or rename one");
    } else if (isScript) {
      const rival = scripts.get(name.toLowerCase());
      if (rival === undefined) scripts.set(name.toLowerCase(), name);
      else {
        const message =
          rival === name
            ? `${quote(name)} is both a console script and a GUI script`
            : `the scripts ${quote(rival)} and ${quote(name)} differ only in case`;
        faultIn("name")("entry-point/script-name-clash", message, "rename one");
      }
    }
    names.add(name);

    const parsed = { group, name, value, ...readReference(value, faultIn("value")) };
    if (isScript) checkHasFunction(parsed, faultIn("value"));
    return parsed;
  });
}

/**
 * Checks entry points and takes their values apart. A diagnostic's path is the index, then
 * `"group"`, `"name"` or `"value"`; its span is in that string.
 */
export function validateEntryPoints(
  entryPoints: readonly EntryPoint[],
  { role }: EntryPointOptions = {},
): Result<ParsedEntryPoint[]> {
  const report = new Report(RULES, role);
  const place = (index: number, key: string, span: Span): Details => ({ path: [index, key], span });
  return report.result(checkEntryPoints(entryPoints, report, place));
}
