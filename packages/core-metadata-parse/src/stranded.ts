import { type Field, findField } from "./fields.js";
import { isFreeText } from "./folding.js";
import type { Message } from "./headers.js";
import type { CoreMetadata } from "./model.js";

/** The first field that seems meant as a header, but lies in the body. */
export function findStrandedField(
  text: string,
  { headers, bodyStart }: Message,
  metadata: CoreMetadata,
): Field | undefined {
  // Headers are cut short by an empty line in free text, which writers put before the classifiers.
  // Otherwise only the body's first line is suspect, which spares most files a second pass.
  const cutField = headers.at(-1)?.field;
  const suspect = !metadata.classifiers || isFreeText(cutField) || cutField?.key === "summary";
  const body = text.slice(bodyStart, suspect ? undefined : bodyStart + 40);

  for (const { 1: name, index } of body.matchAll(/^(?:```|([a-z-]{4,24}): )/gim)) {
    // After a code fence, the description may well be showing an example.
    if (!name) break;
    const field = findField(name);
    if (!field || (!field.multiple && metadata[field.key] !== undefined)) continue;
    // "Author: " and "License: " start lines of ordinary prose too.
    if (index === 0 || /-|^Classifier|^Platform/.test(name)) return field;
  }
  return undefined;
}
