import { parseCoreMetadata } from "@pymeta/core-metadata-parse";
import { validateCoreMetadata } from "@pymeta/core-metadata-validate";
import { andThen, fieldsOf } from "../fields.js";
import { type Content, contentOf, type Operations, replyOf } from "../operation.js";

export const operations: Operations = {
  "metadata.validate": (content: Content, role) => {
    const parsed = parseCoreMetadata(contentOf(content), { role });
    return replyOf(
      andThen(parsed, (metadata) => validateCoreMetadata(metadata, { role })),
      fieldsOf,
    );
  },
};
