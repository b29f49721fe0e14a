import { findField } from "@pymeta/core-metadata-parse/internal";
import { quote, type Report } from "@pymeta/diagnostics/internal";
import { normalizeName } from "@pymeta/name-normalization";
import { PROJECT_KEYS } from "./keys.js";
import { meaningOf, personMeaning } from "./meaning.js";
import type { ProjectKey, ProjectPerson } from "./project.js";
import type { Code } from "./rules.js";

type Path = (string | number)[];
type Table<Value> = Record<string, Value>;

function append<Entry>(
  present: readonly Entry[],
  added: readonly Entry[],
  meaning: (entry: Entry) => string,
): Entry[] {
  if (present.length === 0) return added.slice();
  const known = new Set(present.map(meaning));
  return present.concat(added.filter((entry) => !known.has(meaning(entry))));
}

function extendTable<Value>(
  present: Table<Value>,
  added: Table<Value>,
  join: (present: Value, added: Value, name: string) => Value,
  identity: (name: string) => string = (name: string): string => name,
): Table<Value> {
  const entries = new Map(Object.entries(present));
  const spellings = new Map(Object.keys(present).map((name) => [identity(name), name]));
  for (const [written, value] of Object.entries(added)) {
    const name = spellings.get(identity(written)) ?? written;
    const earlier = entries.get(name);
    spellings.set(identity(name), name);
    entries.set(name, earlier === undefined ? value : join(earlier, value, name));
  }
  // Unlike assignment, this makes "__proto__" an ordinary key.
  return Object.fromEntries(entries);
}

function reportChange(report: Report<Code>, path: Path, from: string, to: string): void {
  const place = quote(path.filter((step) => typeof step === "string").join("."));
  report.add(
    "dynamic/entry-changed",
    `${place} has ${quote(from)}, which cannot become ${quote(to)}`,
    {
      hint: "a build can only add entries; remove this one to let the build provide it",
      path,
    },
  );
}

function extendStrings(
  report: Report<Code>,
  path: Path,
  present: Table<string>,
  added: Table<string>,
): Table<string> {
  // Spaces have no meaning in an object reference.
  const meaning = (text: string): string => (path[1] === "urls" ? text : text.replace(/\s/g, ""));
  return extendTable(present, added, (from, to, name) => {
    if (meaning(from) !== meaning(to)) reportChange(report, [...path, name], from, to);
    return from;
  });
}

/** Leaves out, and reports, each import name that is present with another `; private`. */
function dropChangedNames(
  report: Report<Code>,
  path: Path,
  present: string[],
  added: string[],
): string[] {
  const bare = (entry: string): string => entry.replace(/;.*/s, "").trim();
  const indexes = new Map(present.map((entry, index) => [bare(entry), index]));
  return added.filter((entry) => {
    const index = indexes.get(bare(entry));
    if (index === undefined) return true;
    const from = present[index] as string;
    if (from.includes(";") !== entry.includes(";"))
      reportChange(report, [...path, index], from, entry);
    return false;
  });
}

/**
 * The entries of an extensible key followed by the added ones that are new. Both values have the
 * key's shape, and neither is changed.
 */
export function extendValue(
  report: Report<Code>,
  key: ProjectKey,
  present: unknown,
  added: unknown,
): unknown {
  const path = ["project", key];
  const { fields, shape } = PROJECT_KEYS[key];
  const field = findField(fields[0] ?? "");
  const appendTexts = (from: string[], more: string[]): string[] =>
    append(from, more, (text) => (field ? meaningOf(field.key, text) : text));

  if (key === "import-names" || key === "import-namespaces") {
    const names = present as string[];
    return names.concat(dropChangedNames(report, path, names, added as string[]));
  }
  switch (shape) {
    case "array of people":
      return append(present as ProjectPerson[], added as ProjectPerson[], personMeaning);
    case "table of strings":
      return extendStrings(report, path, present as Table<string>, added as Table<string>);
    case "table of arrays":
      return extendTable(
        present as Table<string[]>,
        added as Table<string[]>,
        appendTexts,
        normalizeName,
      );
    case "table of tables":
      return extendTable(
        present as Table<Table<string>>,
        added as Table<Table<string>>,
        (from, more, group) => extendStrings(report, [...path, group], from, more),
      );
    default:
      return appendTexts(present as string[], added as string[]);
  }
}
