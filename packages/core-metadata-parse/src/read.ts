import { detach } from "@pymeta/diagnostics/internal";
import { FIELDS } from "./fields.js";
import { readValue } from "./folding.js";
import type { Message } from "./headers.js";
import type { CoreMetadata, UnparsedField } from "./model.js";
import { setHeaderValues } from "./values.js";

/** Builds the model. The first of a single-use field counts, and a body beats a `Description`. */
export function readMessage(text: string, { headers, body }: Message): CoreMetadata {
  // Not in the model itself: V8 is slow to find that a key is absent among its hundreds of shapes.
  const values: (string[] | undefined)[] = new Array(FIELDS.length);
  const unparsed: UnparsedField[] = [];

  for (const header of headers) {
    const { start, valueStart, end, field, index, folded } = header;
    const raw = text.slice(valueStart, end);
    const written = folded ? readValue(raw, field) : raw.trim();
    // An index of names, versions and requirements must not hold on to every file that it came from.
    const value = field?.required || field?.key === "requiresDist" ? detach(written) : written;
    const earlier = field && values[index];
    if (earlier && field.multiple) earlier.push(value);
    else if (field && !earlier && !(body && field.key === "description")) values[index] = [value];
    else {
      unparsed.push({ name: text.slice(start, valueStart - 1), value });
      header.index = -1;
    }
  }

  const metadata: CoreMetadata = {};
  FIELDS.forEach((field, index) => {
    if (values[index]) setHeaderValues(metadata, field, values[index]);
  });
  if (body) metadata.description = body;
  if (unparsed.length > 0) metadata.unparsed = unparsed;
  return metadata;
}
