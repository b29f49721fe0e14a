import { detach } from "@pymeta/diagnostics/internal";
import type { Field } from "./fields.js";
import { normalizeLineEnds, readValue } from "./folding.js";
import { type Header, isIndent, type Message } from "./headers.js";
import type { CoreMetadata, UnparsedField } from "./model.js";
import { setHeaderValues } from "./values.js";

/** The model of a message, with the header behind each entry of `unparsed`. */
export interface Reading {
  metadata: CoreMetadata;
  leftovers: Header[];
}

/** The value of one header. */
function headerValue(text: string, { valueStart, end, field, folded }: Header): string {
  // Without its first space, nearly every value needs no second cut.
  const raw = text.slice(isIndent(text, valueStart) ? valueStart + 1 : valueStart, end);
  return folded ? readValue(raw, field) : raw.trim();
}

/** Builds the model. The first of a single-use field counts, and a body beats a `Description`. */
export function readMessage(text: string, { headers, bodyStart }: Message): Reading {
  const body = text.slice(bodyStart);
  const hasBody = /\S/.test(body);
  // Not in the model itself: V8 is slow to find that a key is absent among its hundreds of shapes.
  const values = new Map<Field, string[]>();
  const unparsed: UnparsedField[] = [];
  const leftovers: Header[] = [];

  for (const header of headers) {
    const { field } = header;
    const written = headerValue(text, header);
    // An index of names, versions and requirements must not hold on to every file that it came from.
    const value = field?.required || field?.key === "requiresDist" ? detach(written) : written;
    const earlier = field && values.get(field);
    if (earlier && field.multiple) earlier.push(value);
    else if (field && !earlier && !(hasBody && field.key === "description"))
      values.set(field, [value]);
    else {
      unparsed.push({ name: text.slice(header.start, header.valueStart - 1), value });
      leftovers.push(header);
    }
  }

  const metadata: CoreMetadata = {};
  for (const [field, own] of values) setHeaderValues(metadata, field, own);
  if (hasBody) metadata.description = normalizeLineEnds(body);
  if (unparsed.length > 0) metadata.unparsed = unparsed;
  return { metadata, leftovers };
}
