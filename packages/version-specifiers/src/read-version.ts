import type { Version, VersionNumber } from "./version.js";

// The local label is one flat class, as a repeated group overflows V8's stack on long input.
const SUFFIXES =
  /(?:[-_.]?(alpha|beta|preview|pre|rc|[abc])[-_.]?(\d*))?(?:-(\d+)|[-_.]?(?:post|rev|r)[-_.]?(\d*))?(?:[-_.]?dev[-_.]?(\d*))?(?:\+([\w.-]+))?$/iy;

/** The value of a run of digits; none is zero. */
export function numberOf(digits: string): VersionNumber {
  return +digits < 2 ** 53 ? +digits : digits.replace(/^0+/, "");
}

/** Whether this code unit is one of the six whitespace characters that the spec names. */
export function isSpace(code: number): boolean {
  return code === 32 || (code > 8 && code < 14);
}

/** The version that stands between two offsets, or `undefined` when it is none. */
export function readVersion(
  text: string,
  start: number = 0,
  end: number = text.length,
): Version | undefined {
  while (start < end && isSpace(text.charCodeAt(start))) start++;
  while (start < end && isSpace(text.charCodeAt(end - 1))) end--;
  if (start < end && (text.charCodeAt(start) | 32) === 118 /* v or V */) start++;

  const release: VersionNumber[] = [];
  let epoch: VersionNumber | undefined;
  let at = start;
  for (;;) {
    const first = at;
    let value = 0;
    let code = 0;
    for (; at < end; at++) {
      code = text.charCodeAt(at);
      if (code < 48 || code > 57) break;
      value = value * 10 + (code - 48);
    }
    if (at === first) {
      if (!release.length) return undefined;
      // The dot belongs to a suffix, as in "1.0.post1".
      at--;
      break;
    }
    const number = at - first < 16 ? value : numberOf(text.slice(first, at));
    if (code === 33 /* ! */ && first === start) epoch = number;
    else {
      release.push(number);
      if (code !== 46 /* . */) break;
    }
    at++;
  }
  const version = { epoch: epoch ?? 0, release };
  return at === end ? version : withSuffixes(version, text.slice(at, end));
}

function withSuffixes(version: Version, text: string): Version | undefined {
  SUFFIXES.lastIndex = 0;
  const match = SUFFIXES.exec(text);
  if (!match) return undefined;
  const [, phase, pre = "", implicitPost, post = implicitPost, dev, local] = match;
  if (phase) {
    const letter = phase.charAt(0).toLowerCase();
    version.pre = {
      phase: letter === "a" || letter === "b" ? letter : "rc",
      number: numberOf(pre),
    };
  }
  if (post !== undefined) version.post = numberOf(post);
  if (dev !== undefined) version.dev = numberOf(dev);
  if (local) {
    const segments = local.toLowerCase().split(/[-_.]/);
    if (segments.includes("")) return undefined;
    version.local = segments.map(localSegment).join(".");
  }
  return version;
}

/** A segment of a local label: its number when it has only digits, else its text. */
function localSegment(segment: string): VersionNumber {
  return /\D/.test(segment) ? segment : numberOf(segment);
}
