import { detach } from "@pymeta/diagnostics/internal";
import { normalizeLineEnds, readValue } from "./folding.js";
import type { Header, Message } from "./headers.js";
import type { CoreMetadata, UnparsedField } from "./model.js";
import { addHeaderValue, settleImportNames } from "./values.js";

/** The model of a message, with the header behind each entry of `unparsed`. */
export interface Reading {
  metadata: CoreMetadata;
  leftovers: Header[];
}

/** The value of one header. */
function headerValue(text: string, { start, end, name, field, folded }: Header): string {
  const raw = text.slice(start + name.length + 1, end);
  return folded ? readValue(raw, field) : raw.trim();
}

/** Builds the model. The first of a single-use field counts, and a body beats a `Description`. */
export function readMessage(text: string, { headers, bodyStart }: Message): Reading {
  const body = text.slice(bodyStart);
  const hasBody = /\S/.test(body);
  const metadata: CoreMetadata = {};
  const unparsed: UnparsedField[] = [];
  const leftovers: Header[] = [];

  for (const header of headers) {
    const { field } = header;
    const written = headerValue(text, header);
    // An index of names, versions and requirements must not hold on to every file that it came from.
    const value = field?.required || field?.key === "requiresDist" ? detach(written) : written;
    if (
      !field ||
      (hasBody && field.key === "description") ||
      !addHeaderValue(metadata, field, value)
    ) {
      unparsed.push({ name: header.name, value });
      leftovers.push(header);
    }
  }

  settleImportNames(metadata);
  if (hasBody) metadata.description = normalizeLineEnds(body);
  if (unparsed.length > 0) metadata.unparsed = unparsed;
  return { metadata, leftovers };
}
