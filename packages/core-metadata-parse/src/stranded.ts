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
  // Otherwise only the body's first paragraph is suspect, which spares most files a second pass.
  const cutField = headers.at(-1)?.field;
  const suspect = !metadata.classifiers || isFreeText(cutField) || cutField?.key === "summary";
  const end = suspect ? -1 : text.indexOf("\n\n", bodyStart);
  // With the line end before it, as a search for that is quicker than one for "^".
  const body = text.slice(bodyStart - 1, end < 0 ? undefined : end);

  const pattern = /[\n\r](?:```|([a-z-]{4,24}):)/gi;
  for (let match = pattern.exec(body); match; match = pattern.exec(body)) {
    const { 1: name, index } = match;
    // After a code fence, the description may well be showing an example.
    if (!name) break;
    const field = findField(name);
    if (!field || (!field.multiple && field.key in metadata)) continue;
    // "Author: " and "License: " start lines of ordinary prose too.
    if (index === 0 || /-|^Classifier|^Platform/.test(name)) return field;
  }
  return undefined;
}
