import type { CoreMetadata } from "@pymeta/core-metadata-parse";
import {
  evaluateMarker,
  formatRequirement,
  type Marker,
  type MarkerComparison,
  type MarkerEnvironment,
  parseRequirement,
} from "@pymeta/dependency-specifiers";
import { meaningOf } from "@pymeta/dynamic-merge/internal";
import { normalizeName } from "@pymeta/name-normalization";
import {
  formatSpecifierSet,
  formatVersion,
  parseSpecifierSet,
  type SpecifierSet,
} from "@pymeta/version-specifiers";
import { listComparisons, sampleEnvironments, sidesOf } from "./marker-samples.js";

/** One value of `Requires-Dist`, taken apart. */
interface Entry {
  index: number;
  meaning: string;
  /** The meaning of what it asks for, without its marker. */
  subject: string;
  marker: Marker | undefined;
  comparisons: MarkerComparison[];
  /** The extras that its marker names. */
  extras: string[];
  /** The project's own extras that it asks for, if it names the project itself. */
  includes: string[] | undefined;
}

/** How many more steps the searches of one call may take. Past it, nothing more is an alarm. */
interface Budget {
  steps: number;
}

const MOST_STEPS = 2_000_000;

/** Clauses with each `~=1.2` as `>=1.2,<2`, which is how Poetry writes it. */
export function spellOutCompatible(set: SpecifierSet): string {
  const clauses = set.map((clause) => {
    if (clause.operator !== "~=") return formatSpecifierSet([clause]);
    const prefix = clause.version.release.slice(0, -1);
    const next = prefix.map((part, at) => BigInt(part) + (at === prefix.length - 1 ? 1n : 0n));
    const epoch = clause.version.epoch ? `${clause.version.epoch}!` : "";
    return `>=${formatVersion(clause.version)},<${epoch}${next.join(".")}`;
  });
  return clauses.join();
}

function readEntries(texts: readonly string[], self: string): Entry[] {
  return texts.flatMap((text, index) => {
    const { ok, value } = parseRequirement(text);
    if (!ok) return [];
    const { marker, ...bare } = value;
    const subject =
      formatRequirement({ ...bare, specifiers: [] }) + spellOutCompatible(bare.specifiers);
    const comparisons = listComparisons(marker);
    return {
      index,
      meaning: meaningOf("requiresDist", text),
      subject: meaningOf("requiresDist", subject),
      marker,
      comparisons,
      extras: comparisons
        .map(sidesOf)
        .flatMap(([field, name]) => (field === "extra" ? normalizeName(name) : [])),
      includes: normalizeName(bare.name) === self ? bare.extras.map(normalizeName) : undefined,
    };
  });
}

function groupBy(
  entries: readonly Entry[],
  keysOf: (entry: Entry) => string[],
): Map<string, Entry[]> {
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) {
    for (const key of keysOf(entry)) {
      if (!groups.get(key)?.push(entry)) groups.set(key, [entry]);
    }
  }
  return groups;
}

function holds({ marker }: Entry, environment: MarkerEnvironment): boolean {
  return !marker || evaluateMarker(marker, environment).value === true;
}

/** The entries that ask for something where none of the `others` does, however markers are written. */
function findUncovered(
  entries: Entry[],
  others: Entry[],
  supported: SpecifierSet,
  budget: Budget,
): Entry[] {
  const meanings = new Set(others.map(({ meaning }) => meaning));
  const bySubject = groupBy(others, ({ subject }) => [subject]);
  return entries.filter((entry) => {
    if (meanings.has(entry.meaning)) return false;
    const rivals = bySubject.get(entry.subject) ?? [];
    if (budget.steps < 0) return rivals.length === 0;
    const comparisons = [entry, ...rivals].flatMap((one) => one.comparisons);
    budget.steps -= comparisons.length + rivals.length;
    budget.steps -= comparisons.length * supported.length;
    if (budget.steps < 0) return rivals.length === 0;
    const environments = sampleEnvironments(comparisons, supported);
    budget.steps -= environments.length;
    return environments.some((environment) => {
      budget.steps -= comparisons.length;
      return (
        budget.steps >= 0 &&
        holds(entry, environment) &&
        !rivals.some((one) => holds(one, environment))
      );
    });
  });
}

/** What a reference to the project's own extras stands for, also through further references. */
function expand(reference: Entry, byExtra: Map<string, Entry[]>, budget: Budget): string[] {
  const subjects: string[] = [];
  const extras = new Set(reference.includes);
  for (const extra of extras) {
    for (const { subject, includes } of byExtra.get(extra) ?? []) {
      if (budget.steps-- < 0) return subjects;
      if (!includes) subjects.push(subject);
      for (const included of includes ?? []) extras.add(included);
    }
  }
  return subjects;
}

/**
 * The indexes of the declared values of `Requires-Dist` that were lost, and of the built ones that
 * are new. A backend may rewrite markers, and replace `self[extra]` with that extra's requirements.
 */
export function compareRequirements(
  declared: CoreMetadata,
  built: CoreMetadata,
): { missing: number[]; added: number[] } {
  const self = normalizeName(declared.name ?? "");
  const wanted = readEntries(declared.requiresDist ?? [], self);
  const found = readEntries(built.requiresDist ?? [], self);
  const supported = parseSpecifierSet(declared.requiresPython ?? "").value ?? [];
  const budget: Budget = { steps: MOST_STEPS };
  const keysOf = ({ extras }: Entry, subject: string): string[] =>
    (extras.length > 0 ? extras : [""]).map((extra) => `${extra} ${subject}`);

  const byExtra = groupBy(wanted, ({ extras }) => extras);
  const present = new Set(found.flatMap((entry) => keysOf(entry, entry.subject)));
  const expansions = new Set<string>();
  const missing = findUncovered(wanted, found, supported, budget).filter((entry) => {
    if (!entry.includes) return true;
    const keys = expand(entry, byExtra, budget).flatMap((subject) => keysOf(entry, subject));
    for (const key of keys) expansions.add(key);
    return !keys.every((key) => present.has(key));
  });
  const added = findUncovered(found, wanted, supported, budget).filter(
    (entry) =>
      budget.steps >= 0 && !keysOf(entry, entry.subject).every((key) => expansions.has(key)),
  );
  return { missing: missing.map(({ index }) => index), added: added.map(({ index }) => index) };
}
