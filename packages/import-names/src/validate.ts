import type { Result } from "@pymeta/diagnostics";
import { type Details, quote, Report } from "@pymeta/diagnostics/internal";
import { normalizeIdentifier } from "./identifier.js";
import { type ImportName, parseImportName } from "./parse.js";
import { RULES } from "./rules.js";

/** What a project declares. An absent list says "unknown"; empty `importNames` says "no modules". */
export interface ImportNames {
  importNames?: readonly string[];
  importNamespaces?: readonly string[];
}

/** The valid entries of each list that was given. */
export interface ParsedImportNames {
  importNames?: ImportName[];
  importNamespaces?: ImportName[];
}

/** The two lists, the exclusive one first. */
export const LISTS = ["importNames", "importNamespaces"] as const;

/** Keeps the work for one name linear, however many dots it has. */
const MOST_PARENTS_NAMED = 5;

/** Checks both lists and how they fit together. A diagnostic's path is the list and the index. */
export function validateImportNames(declared: ImportNames): Result<ParsedImportNames> {
  const report = new Report(RULES);
  const value: ParsedImportNames = {};
  const listed = new Map<string, Details>();

  for (const list of LISTS) {
    const texts = declared[list];
    if (!texts) continue;
    const entries: ImportName[] = [];
    value[list] = entries;
    const reportEmpty = (path: Details["path"]): void => {
      if (list === "importNamespaces") {
        const hint = "leave it out";
        report.add("import-name/empty-namespace", "import namespaces cannot be empty", {
          hint,
          path,
        });
      } else if (texts.length > 1 || declared.importNamespaces?.length) {
        const message = 'an empty import name means "no modules", but other names are listed';
        report.add("import-name/empty-among-names", message, { hint: "leave it out", path });
      }
    };
    if (texts.length === 0) reportEmpty([list]);

    for (const [index, text] of texts.entries()) {
      const path = [list, index];
      if (!text) {
        reportEmpty(path);
        continue;
      }
      const parsed = parseImportName(text);
      report.adopt(parsed.diagnostics, { path });
      if (!parsed.ok) continue;
      entries.push(parsed.value);

      const { name } = parsed.value;
      const key = normalizeIdentifier(name);
      const place = { path, span: { start: 0, end: name.length } };
      const earlier = listed.get(key)?.path;
      if (!earlier) listed.set(key, place);
      else if (earlier[0] === list) {
        report.add("import-name/duplicate", `${quote(name)} is listed twice`, place);
      } else {
        const message = `${quote(name)} is both an import name and an import namespace`;
        const hint = "keep the namespace if other projects share it, else the name";
        report.add("import-name/ambiguous", message, { hint, ...place });
      }
    }
  }

  const named = new Set<string>();
  for (const [name, place] of listed) {
    const missing: string[] = [];
    for (let parent = name; missing.length < MOST_PARENTS_NAMED && parent.includes("."); ) {
      parent = parent.slice(0, parent.lastIndexOf("."));
      if (listed.has(parent) || named.has(parent)) break;
      named.add(parent);
      missing.unshift(quote(parent));
    }
    if (missing.length === 0) continue;
    const message = `${quote(name)} is listed without the names above it`;
    const hint = `add ${missing.join(" and ")} to the import namespaces`;
    report.add("import-name/missing-parent", message, { hint, ...place });
  }
  return report.result(value);
}
