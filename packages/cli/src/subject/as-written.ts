import { type CoreMetadata, parseCoreMetadata } from "@pymeta/core-metadata-parse";
import type { Limits, Subject } from "./subject.js";

/** The metadata without the validator's cleaning, which a conversion must not apply. */
export function asWritten(
  { written, distribution, source, metadata: cleaned = {} }: Subject,
  limits?: Limits,
): CoreMetadata {
  if (!distribution || source?.content === undefined) return written ?? cleaned;
  const own = parseCoreMetadata(source.content, limits).value;
  // An egg's requirements come from a file of their own.
  const { requiresDist, providesExtra } = own?.requiresDist ? ({} as CoreMetadata) : cleaned;
  return requiresDist ? { ...own, requiresDist, providesExtra } : (own ?? cleaned);
}
