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

/**
 * A number that orders metadata versions, or NaN for a missing or malformed one, so that every
 * comparison with it is false. 2.0, widely published but never accepted, ranks as 2.1.
 */
export function rankMetadataVersion(version: string | undefined): number {
  const parts = /^(\d+)\.(\d+)$/.exec(version === "2.0" ? "2.1" : (version ?? ""));
  return parts ? Number(parts[1]) * 1000 + Math.min(Number(parts[2]), 999) : Number.NaN;
}

/** Whether `version` is a well-formed metadata version, and `least` or later. */
export function isAtLeast(version: string | undefined, least: string): boolean {
  return rankMetadataVersion(version) >= rankMetadataVersion(least);
}
