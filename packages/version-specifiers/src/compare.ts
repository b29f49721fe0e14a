import type { Version, VersionNumber } from "./version.js";

function order<T>(a: T, b: T): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

function compareNumbers(a: VersionNumber, b: VersionNumber): number {
  if (a === b) return 0;
  // Two decimal strings would compare as text. Against a number, a string converts and is larger.
  if (typeof a === "string" && typeof b === "string")
    return order(a.length, b.length) || order(a, b);
  return a < b ? -1 : 1;
}

/** Orders by epoch and the first `length` numbers of the release, padded with zeros. */
export function compareReleases(
  a: Version,
  b: Version,
  length: number = Math.max(a.release.length, b.release.length),
): number {
  let result = compareNumbers(a.epoch, b.epoch);
  for (let i = 0; !result && i < length; i++) {
    result = compareNumbers(a.release[i] ?? 0, b.release[i] ?? 0);
  }
  return result;
}

function comparePre({ pre: a }: Version, { pre: b }: Version): number {
  return a && b ? order(a.phase, b.phase) || compareNumbers(a.number, b.number) : order(!a, !b);
}

/** Orders by release, then by pre-release segment. */
export function compareThroughPre(a: Version, b: Version): number {
  return compareReleases(a, b) || comparePre(a, b);
}

function hasSuffix({ pre, post, dev }: Version): boolean {
  return pre !== undefined || post !== undefined || dev !== undefined;
}

/** Whether this is `X.devN`, which comes before every pre-release of `X`. */
function isEarlyDev({ pre, post, dev }: Version): boolean {
  return !pre && post === undefined && dev !== undefined;
}

function compareSuffixes(a: Version, b: Version): number {
  return (
    order(isEarlyDev(b), isEarlyDev(a)) ||
    comparePre(a, b) ||
    compareNumbers(a.post ?? -1, b.post ?? -1) ||
    order(a.dev === undefined, b.dev === undefined) ||
    compareNumbers(a.dev ?? 0, b.dev ?? 0)
  );
}

/** Orders two versions without regard to their local labels. */
export function comparePublic(a: Version, b: Version): number {
  return compareReleases(a, b) || (hasSuffix(a) || hasSuffix(b) ? compareSuffixes(a, b) : 0);
}

function compareLocals(a: string = "", b: string = ""): number {
  if (!a || !b) return order(a, b);
  const left = a.split(".");
  const right = b.split(".");
  const at = left.findIndex((segment, index) => segment !== right[index]);
  // Numbers have no leading zeros, so the longer is the larger. Text ranks below them all.
  const rank = (segment: string | undefined): number =>
    segment ? (/\D/.test(segment) ? 0 : segment.length) : -1;
  return at < 0 ? -1 : order(rank(left[at]), rank(right[at])) || order(left[at], right[at]);
}

/** -1 when `a` is the earlier version, 1 when it is the later, and 0 when they are equal. */
export function compareVersions(a: Version, b: Version): number {
  return comparePublic(a, b) || (a.local === b.local ? 0 : compareLocals(a.local, b.local));
}
