import { formatCoreMetadata, parseCoreMetadata, parsePeople } from "@pymeta/core-metadata-parse";
import { fromMetadataJson } from "@pymeta/metadata-json";
import { andThen, fieldsOf } from "../fields.js";
import { type Content, contentOf, type Operations, replyOf } from "../operation.js";

export const operations: Operations = {
  "metadata.parse": (content: Content, role) =>
    replyOf(parseCoreMetadata(contentOf(content), { role }), fieldsOf),
  "metadata.rewrite": ({ metadata }: { metadata: unknown }) => {
    const written = andThen(fromMetadataJson(metadata), formatCoreMetadata);
    return replyOf(andThen(written, parseCoreMetadata), fieldsOf);
  },
  "people.parse": ({ text }: { text: string }, role) =>
    replyOf(parsePeople(text, { role }), (people) => people),
};
