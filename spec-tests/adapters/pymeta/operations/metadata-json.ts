import { parseCoreMetadata } from "@pymeta/core-metadata-parse";
import { fromMetadataJson, type MetadataJsonDialect, toMetadataJson } from "@pymeta/metadata-json";
import type { Reply } from "../../../src/outcome.js";
import { andThen, fieldsOf } from "../fields.js";
import { type Content, contentOf, type Operations, replyOf } from "../operation.js";

function convert(content: Content, dialect: MetadataJsonDialect): Reply {
  const parsed = parseCoreMetadata(contentOf(content));
  return replyOf(
    andThen(parsed, (metadata) => toMetadataJson(metadata, { dialect })),
    (json) => json,
  );
}

export const operations: Operations = {
  "json.from-headers": (content: Content) => convert(content, "pep566"),
  "json.from-headers-819": (content: Content) => convert(content, "pep819"),
  "json.read": ({ text }: { text: string }, role) =>
    replyOf(fromMetadataJson(text, { role }), fieldsOf),
};
