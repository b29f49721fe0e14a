import { formatRequirement, type Marker, parseRequirement } from "@pymeta/dependency-specifiers";
import type { Project } from "@pymeta/dynamic-merge";
import { isValidName } from "@pymeta/name-normalization";

/** Each extra as written with its requirements. Invalid ones come last, as the output omits them. */
export function listExtras(project: Project): [extra: string, requirements: string[]][] {
  const table = project["optional-dependencies"];
  if (!table) return [];
  // `Object.entries` takes several times as long on a shape that it has not seen.
  const extras = Object.keys(table).map((extra): [string, string[]] => [extra, table[extra] ?? []]);
  const valid = extras.filter(([extra]) => isValidName(extra));
  if (valid.length === extras.length) return extras;
  return valid.concat(extras.filter(([extra]) => !isValidName(extra)));
}

/** The value of `Requires-Dist` for a requirement, under a normalized extra if it has one. */
export function toRequiresDist(written: string, extra?: string, maxDepth?: number): string {
  const text = written.trim();
  const plain = extra === undefined ? text : `${text}; extra == "${extra}"`;
  // Only a marker, a URL and parentheses around the versions need a parse.
  if (!(extra === undefined ? /^[^;@]*\(/ : /[;@(]/).test(text)) return plain;
  const { ok, value } = parseRequirement(text, { maxDepth });
  if (!ok) return plain;
  if (extra === undefined) return formatRequirement(value);
  const requested: Marker = {
    kind: "comparison",
    left: { field: "extra" },
    operator: "==",
    right: { constant: extra },
  };
  const marker: Marker = value.marker
    ? { kind: "and", terms: [value.marker, requested] }
    : requested;
  return formatRequirement({ ...value, marker });
}
