import { detach } from "@pymeta/diagnostics/internal";
import { FIELDS } from "./fields.js";
import { normalizeLineEnds, readValue } from "./folding.js";
import type { Header, Message } from "./headers.js";
import type { CoreMetadata, UnparsedField } from "./model.js";
import { setHeaderValues } from "./values.js";

/** The value of one header. */
function headerValue(text: string, { valueStart, end, field, folded }: Header): string {
  const raw = text.slice(valueStart, end);
  return folded ? readValue(raw, field) : raw.trim();
}

/** Builds the model. The first of a single-use field counts, and a body beats a `Description`. */
export function readMessage(text: string, { headers, bodyStart }: Message): CoreMetadata {
  const body = text.slice(bodyStart);
  const hasBody = /\S/.test(body);
  // Not in the model itself: V8 is slow to find that a key is absent among its hundreds of shapes.
  const values: (string[] | undefined)[] = new Array(FIELDS.length);
  const unparsed: UnparsedField[] = [];

  for (const header of headers) {
    const { field, index } = header;
    const written = headerValue(text, header);
    // An index of names, versions and requirements must not hold on to every file that it came from.
    const value = field?.required || field?.key === "requiresDist" ? detach(written) : written;
    const earlier = field && values[index];
    if (earlier && field.multiple) earlier.push(value);
    else if (field && !earlier && !(hasBody && field.key === "description"))
      values[index] = [value];
    else {
      unparsed.push({ name: text.slice(header.start, header.valueStart - 1), value });
      header.index = -1;
    }
  }

  const metadata: CoreMetadata = {};
  FIELDS.forEach((field, index) => {
    if (values[index]) setHeaderValues(metadata, field, values[index]);
  });
  if (hasBody) metadata.description = normalizeLineEnds(body);
  if (unparsed.length > 0) metadata.unparsed = unparsed;
  return metadata;
}
