import { type Field, findField } from "./fields.js";
import { isFreeText } from "./folding.js";
import type { Message } from "./headers.js";
import type { CoreMetadata } from "./model.js";

/** The first field that seems meant as a header, but lies in the body. */
export function findStrandedField(
  { headers, body }: Message,
  metadata: CoreMetadata,
): Field | undefined {
  // Headers are cut short by an empty line in free text, which writers put before the classifiers.
  // Otherwise only the body's first paragraph is suspect, which spares most files a second pass.
  const cutField = headers.at(-1)?.field;
  const suspect = !metadata.classifiers || isFreeText(cutField) || cutField?.key === "summary";
  const end = suspect ? -1 : body.indexOf("\n\n");
  const lines = end < 0 ? body : body.slice(0, end);

  const pattern = /(^|\n)(?:```|([a-z-]{4,24}):)/gi;
  for (let match = pattern.exec(lines); match; match = pattern.exec(lines)) {
    const { 1: lineEnd, 2: name } = match;
    // After a code fence, the description may well be showing an example.
    if (!name) break;
    const field = findField(name);
    if (!field || (!field.multiple && field.key in metadata)) continue;
    // "Author: " and "License: " start lines of ordinary prose too.
    if (!lineEnd || /-|^Classifier|^Platform/.test(name)) return field;
  }
  return undefined;
}
