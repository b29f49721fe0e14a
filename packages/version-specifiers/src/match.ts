import { comparePublic, compareReleases, compareThroughPre, compareVersions } from "./compare.js";
import { readVersion } from "./read-version.js";
import type { Specifier, SpecifierSet } from "./specifier.js";
import { formatVersion, isPrerelease, type Version } from "./version.js";

/** How `filterVersions` treats pre-releases. */
export interface FilterVersionsOptions {
  /** `true` keeps them all and `false` none. By default the spec's rules decide. */
  prereleases?: boolean;
  /** The version that is already installed, which by default is kept though it is a pre-release. */
  installed?: Version;
}

function hasPrefix(candidate: Version, prefix: Version): boolean {
  if (prefix.post !== undefined && prefix.post !== candidate.post) return false;
  return prefix.pre || prefix.post !== undefined
    ? !compareThroughPre(candidate, prefix)
    : !compareReleases(candidate, prefix, prefix.release.length);
}

function lowerAscii(text: string): string {
  return text.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
}

/** Whether a clause matches a candidate, given as its version (if it is one) and its text. */
export function matchesClause(clause: Specifier, candidate?: Version, text?: string): boolean {
  if (clause.operator === "===") {
    return lowerAscii(clause.text) === lowerAscii(text ?? formatVersion(candidate as Version));
  }
  if (!candidate) return false;
  const { operator, version } = clause;
  const order = comparePublic(candidate, version);
  switch (operator) {
    case "~=":
      return order >= 0 && !compareReleases(candidate, version, version.release.length - 1);
    case "<=":
      return order <= 0;
    case ">=":
      return order >= 0;
    case "<":
      // The pre-releases of V start at V.dev0.
      return isPrerelease(version)
        ? order < 0
        : comparePublic(candidate, { ...version, dev: 0 }) < 0;
    case ">":
      // Past a V with no post or dev segment, what shares its other segments is a post-release of it.
      return (
        order > 0 &&
        ((version.post ?? version.dev) !== undefined || compareThroughPre(candidate, version) > 0)
      );
    default: {
      const equal = clause.wildcard
        ? hasPrefix(candidate, version)
        : !order && (!version.local || version.local === candidate.local);
      return equal === (operator === "==");
    }
  }
}

/**
 * The candidates that match, in their order. Pre-releases stay only when a clause names one or
 * nothing else matches. A candidate given as text that is no version can match only `===`.
 */
export function filterVersions<Candidate extends Version | string>(
  candidates: Iterable<Candidate>,
  set: SpecifierSet,
  { prereleases, installed }: FilterVersionsOptions = {},
): Candidate[] {
  const all: Candidate[] = [];
  const preferred: Candidate[] = [];
  let hasFinal = false;
  for (const candidate of candidates) {
    const text = typeof candidate === "string" ? candidate : undefined;
    const version = text === undefined ? (candidate as Version) : readVersion(text);
    if (!(version || set.length) || !set.every((clause) => matchesClause(clause, version, text))) {
      continue;
    }
    all.push(candidate);
    if (!version || !isPrerelease(version)) {
      hasFinal = true;
      preferred.push(candidate);
    } else if (prereleases !== false && installed && !compareVersions(version, installed)) {
      preferred.push(candidate);
    }
  }
  return (prereleases ?? (!hasFinal || set.some(requestsPrereleases))) ? all : preferred;
}

function requestsPrereleases(clause: Specifier): boolean {
  return clause.operator !== "!=" && clause.operator !== "===" && isPrerelease(clause.version);
}

/** Whether every clause matches. A pre-release can match unless `prereleases` is `false`. */
export function satisfies(
  version: Version | string,
  set: SpecifierSet,
  options?: Pick<FilterVersionsOptions, "prereleases">,
): boolean {
  return filterVersions([version], set, options).length > 0;
}
