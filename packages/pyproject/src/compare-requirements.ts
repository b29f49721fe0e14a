import {
  formatRequirement,
  type Marker,
  parseRequirement,
  type Requirement,
} from "@pymeta/dependency-specifiers";
import { meaningOf } from "@pymeta/dynamic-merge/internal";
import { normalizeName } from "@pymeta/name-normalization";

/** One value of `Requires-Dist`, taken apart. */
interface Entry {
  index: number;
  /** The extra that it belongs to, or "" for none. */
  extra: string;
  /** What it asks for, without its marker. */
  subject: string;
  /** Its marker, without the extra. */
  condition: string;
  requirement: Requirement;
}

/** The indexes of the declared requirements that are lost, and of the built ones that are new. */
export interface RequirementChanges {
  missing: number[];
  added: number[];
}

function extraOf(term: Marker): string | undefined {
  if (term.kind !== "comparison" || term.operator !== "==") return undefined;
  const [field, constant] =
    "field" in term.left ? [term.left, term.right] : [term.right, term.left];
  const isExtra = "field" in field && field.field === "extra";
  return isExtra && "constant" in constant ? normalizeName(constant.constant) : undefined;
}

function meaning(requirement: Requirement): string {
  return meaningOf("requiresDist", formatRequirement(requirement));
}

function readEntries(texts: readonly string[]): Entry[] {
  return texts.flatMap((text, index) => {
    const parsed = parseRequirement(text);
    if (!parsed.ok) return [];
    const { marker, ...requirement } = parsed.value;
    const all = marker?.kind === "and" ? marker.terms : marker ? [marker] : [];
    const at = all.findLastIndex((term) => extraOf(term) !== undefined);
    const terms = all.filter((_, position) => position !== at);
    const extra = at < 0 ? "" : (extraOf(all[at] as Marker) as string);
    const condition =
      terms.length === 0
        ? ""
        : meaning({ name: "a", extras: [], specifiers: [], marker: { kind: "and", terms } });
    return { index, extra, subject: meaning(requirement), condition, requirement };
  });
}

function keyOf({ extra, subject, condition }: Entry): string {
  return `${extra} ${subject} ${condition}`;
}

/**
 * Compares the values of `Requires-Dist` that a project declares with those that were built. A
 * backend may replace `self[extra]` with the requirements of that extra.
 */
export function compareRequirements(
  name: string,
  declared: readonly string[],
  built: readonly string[],
): RequirementChanges {
  const wanted = readEntries(declared);
  const found = readEntries(built);
  const self = normalizeName(name);
  const isSelf = (entry: Entry): boolean => normalizeName(entry.requirement.name) === self;
  const foundKeys = new Set(found.map(keyOf));
  const wantedKeys = new Set(wanted.map(keyOf));
  const subjects = new Set(wanted.map(({ subject }) => subject));
  const absent = wanted.filter((entry) => !foundKeys.has(keyOf(entry)));
  const expanded = new Set(absent.filter(isSelf).map(({ extra }) => extra));
  const isExpansion = ({ extra, subject }: Entry): boolean =>
    expanded.has(extra) && subjects.has(subject);
  return {
    missing: absent.filter((entry) => !isSelf(entry)).map(({ index }) => index),
    added: found
      .filter((entry) => !wantedKeys.has(keyOf(entry)) && !isExpansion(entry))
      .map(({ index }) => index),
  };
}
