import { type CoreMetadata, FIELDS } from "@pymeta/core-metadata-parse";
import { getHeaderValues } from "@pymeta/core-metadata-parse/internal";
import type { Result } from "@pymeta/diagnostics";
import { quote, Report } from "@pymeta/diagnostics/internal";
import { makesPromises, statusesOf } from "./field-status.js";
import { type FieldValue, fieldValues } from "./field-values.js";
import { checkPromise } from "./promise.js";
import { RULES } from "./rules.js";

/** Unknown fields, and repeats of single ones, under their headers in lower case. */
function unparsedValues({ unparsed = [] }: CoreMetadata): Map<string, FieldValue[]> {
  const values = new Map<string, FieldValue[]>();
  for (const [index, { name, value }] of unparsed.entries()) {
    const entry = { text: value, meaning: value.trim(), path: ["unparsed", index] };
    if (!values.get(name.toLowerCase())?.push(entry)) values.set(name.toLowerCase(), [entry]);
  }
  return values;
}

function isSameList(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && a.every((text, index) => text === b[index]);
}

/**
 * Whether a wheel keeps the promises of the sdist that it was built from, by the rules of the
 * sdist's metadata version. Paths are into the wheel's metadata.
 */
export function compareSdistToWheel(sdist: CoreMetadata, wheel: CoreMetadata): Result<boolean> {
  const report = new Report(RULES);
  if (!makesPromises(sdist)) {
    const message = `the sdist's Metadata-Version is ${sdist.metadataVersion ? quote(sdist.metadataVersion) : "missing"}, so only the name and version are compared`;
    report.add("dynamic/unknown-promises", message);
  }

  const statusOf = statusesOf(sdist);
  for (const field of FIELDS) {
    const { header, key } = field;
    const status = statusOf(header);
    if (status === "dynamic") continue;
    if (isSameList(getHeaderValues(sdist, field), getHeaderValues(wheel, field))) continue;
    const partial = status === "partial";
    // An empty Import-Name stands for an empty list, which a wheel extends by replacing it.
    if (partial && key === "importNames" && !sdist[key]?.length && wheel[key]) continue;
    const [promised, found] = [fieldValues(sdist, field), fieldValues(wheel, field)];
    checkPromise(report, { header, path: [key], promised, found, partial });
  }

  const [inSdist, inWheel] = [unparsedValues(sdist), unparsedValues(wheel)];
  for (const header of new Set([...inSdist.keys(), ...inWheel.keys()])) {
    if (statusOf(header) !== "static") continue;
    const [promised, found] = [inSdist.get(header) ?? [], inWheel.get(header) ?? []];
    checkPromise(report, {
      header: quote(header),
      path: found[0]?.path,
      promised,
      found,
      partial: false,
    });
  }
  return report.result(report.ok);
}
