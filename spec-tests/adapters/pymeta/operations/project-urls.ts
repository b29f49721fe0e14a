import { normalizeUrlLabel, wellKnownUrls } from "@pymeta/project-urls";
import type { Operations } from "../operation.js";

export const operations: Operations = {
  "url-label.normalize": ({ text }: { text: string }) => ({
    ok: true,
    value: normalizeUrlLabel(text),
  }),

  "url-label.well-known": ({ text }: { text: string }) => ({
    ok: true,
    value: wellKnownUrls([{ label: text, url: "https://example.com" }])[0]?.wellKnown ?? false,
  }),

  "url-label.present": ({ urls }: { urls: { label: string; url: string }[] }) => ({
    ok: true,
    value: wellKnownUrls(urls).map(({ label, name, url }) => ({ label: name ?? label, url })),
  }),
};
