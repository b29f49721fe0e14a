import type { Span } from "@pymeta/diagnostics";
import { quote } from "@pymeta/diagnostics/internal";
import type { Validation } from "./validation.js";

const TYPES = ["text/plain", "text/x-rst", "text/markdown"];
const VARIANTS = ["GFM", "CommonMark"];
const PARAMETER = /^([\w!#$%&'*+.^`|~-]+)[ \t]*=[ \t]*(?:([\w!#$%&'*+.^`|~-]+)|"([^"]*)")$/;

interface Part {
  text: string;
  span: Span;
}

/** Cuts at each semicolon outside quotes. */
function splitParts(value: string): Part[] {
  const parts: Part[] = [];
  let quoted = false;
  for (let from = 0, at = 0; at <= value.length; at++) {
    if (value[at] === '"') quoted = !quoted;
    if (at < value.length && (quoted || value[at] !== ";")) continue;
    const text = value.slice(from, at).trim();
    const start = value.indexOf(text, from);
    parts.push({ text, span: { start, end: start + text.length } });
    from = at + 1;
  }
  return parts;
}

function typeHint(type: string): string {
  if (/markdown|\bmd\b/i.test(type)) return 'write "text/markdown"';
  if (/rst|restructured/i.test(type)) return 'write "text/x-rst"';
  return `write one of ${TYPES.join(", ")}`;
}

/** Checks the type and the parameters of `Description-Content-Type`. */
export function checkContentType({ report, metadata }: Validation): void {
  const contentType = metadata.descriptionContentType;
  if (contentType === undefined || TYPES.includes(contentType)) return;
  const path = ["descriptionContentType"];
  const [first, ...parameters] = splitParts(contentType) as [Part, ...Part[]];
  const type = first.text.toLowerCase();
  if (!TYPES.includes(type)) {
    const message = `${quote(first.text)} is not a content type for a description`;
    const details = { hint: typeHint(type), path, span: first.span };
    report.add("metadata/unknown-content-type", message, details);
  }

  const seen = new Set<string>();
  for (const { text, span } of parameters.filter((parameter) => parameter.text)) {
    const match = PARAMETER.exec(text);
    const name = match?.[1]?.toLowerCase();
    const value = match?.[2] ?? match?.[3] ?? "";
    if (!name || seen.has(name)) {
      const message = `the parameter ${quote(text)} is ${name ? "a repeat" : "not name=value"}`;
      const hint = 'write each once, as in "text/markdown; charset=UTF-8; variant=GFM"';
      report.add("metadata/invalid-content-type-parameter", message, { hint, path, span });
      continue;
    }
    seen.add(name);
    if (name === "charset" && value.toLowerCase() !== "utf-8") {
      const message = `the charset must be UTF-8, not ${quote(value)}`;
      report.add("metadata/invalid-charset", message, { hint: "leave it out", path, span });
    } else if (name === "variant" && type === "text/markdown" && !VARIANTS.includes(value)) {
      const message = `${quote(value)} is not a Markdown variant, so GFM is assumed`;
      const hint = `write ${VARIANTS.map(quote).join(" or ")}`;
      report.add("metadata/unknown-variant", message, { hint, path, span });
    }
  }
}
