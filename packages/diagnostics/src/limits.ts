import type { PlainReport } from "./report.js";

/** The default `maxBytes`: the size of one metadata, TOML, readme or license file. */
export const DEFAULT_MAX_BYTES = 67_108_864; // 64 MiB

/** The default `maxDepth`: nesting in a marker, a license expression, TOML or JSON. */
export const DEFAULT_MAX_DEPTH = 100;

/** Reports a file past `maxBytes`, and says whether it did. Text counts as its UTF-8. */
export function reportSize<Code extends string>(
  report: PlainReport<Code>,
  code: Code,
  input: string | Uint8Array,
  maxBytes: number = DEFAULT_MAX_BYTES,
): boolean {
  const inDoubt =
    typeof input === "string" && input.length <= maxBytes && input.length * 3 > maxBytes;
  const isLarger = (inDoubt ? new TextEncoder().encode(input) : input).length > maxBytes;
  if (isLarger)
    report.add(code, `the file is larger than the limit of ${maxBytes} bytes (maxBytes)`);
  return isLarger;
}

/** Reports text with more separators than `maxBytes` allows, as each starts an item that costs memory. */
export function reportCrowding<Code extends string>(
  report: PlainReport<Code>,
  code: Code,
  text: string,
  maxBytes: number = DEFAULT_MAX_BYTES,
): boolean {
  const most = Math.floor(Math.max(maxBytes, DEFAULT_MAX_BYTES) / 32);
  if (text.length <= most) return false;
  let count = 0;
  for (const separator = /\r\n?|[\n,;.[{]/g; count <= most && separator.test(text); ) count++;
  if (count > most)
    report.add(code, `the file has more than ${most} items, the limit for its maxBytes`);
  return count > most;
}

/** A search for what was meant costs far more than a check, so only the first problems get one. */
export function isWorthAHint(report: Pick<PlainReport<string>, "diagnostics">): boolean {
  return report.diagnostics.length < 100;
}
