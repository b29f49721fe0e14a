/** The versions that the spec defines, oldest first. */
export const METADATA_VERSIONS: readonly string[] = [
  "1.0",
  "1.1",
  "1.2",
  "2.1",
  "2.2",
  "2.3",
  "2.4",
  "2.5",
  "2.6",
];

function digitAt(text: string, index: number): number {
  const digit = text.charCodeAt(index) - 48;
  return digit >= 0 && digit <= 9 ? digit : Number.NaN;
}

/**
 * A number that orders metadata versions, or NaN for a missing or malformed one, so that every
 * comparison with it is false. 2.0, widely published but never accepted, ranks as 2.1.
 */
export function rankMetadataVersion(version: string | undefined): number {
  const text = version === "2.0" ? "2.1" : (version ?? "");
  // The validator ranks the first version of every field, and each has one digit a side.
  if (text.length === 3 && text[1] === ".") return digitAt(text, 0) * 1000 + digitAt(text, 2);
  const parts = /^(\d+)\.(\d+)$/.exec(text);
  return parts ? Number(parts[1]) * 1000 + Math.min(Number(parts[2]), 999) : Number.NaN;
}

/** Whether `version` is a well-formed metadata version, and `least` or later. */
export function isAtLeast(version: string | undefined, least: string): boolean {
  return rankMetadataVersion(version) >= rankMetadataVersion(least);
}
