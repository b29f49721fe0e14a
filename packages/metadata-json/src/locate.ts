import { type CoreMetadata, FIELDS } from "@pymeta/core-metadata-parse";
import type { Diagnostic, LocatedDiagnostic, Span } from "@pymeta/diagnostics";
import { decodeText, placeDiagnostics } from "@pymeta/diagnostics/internal";
import { fromMetadataJson } from "./from-json.js";
import { fieldOfKey, jsonKey } from "./keys.js";
import { type JsonPath, scanJson } from "./scan.js";

/** A path in the file, and the URL that the model holds where the file has it after a label. */
interface Target {
  path: JsonPath;
  url?: string;
}

/** Where the URL starts in a `Project-URL` value, whatever the spaces around its comma. */
function urlOffset(text: string, { start, end }: Span, url: string): number {
  return Math.max(String(JSON.parse(text.slice(start, end))).lastIndexOf(url), 0);
}

function placeKey([key, ...rest]: JsonPath): string {
  return JSON.stringify([jsonKey(String(key)), ...rest]);
}

/** Follows a validator's path, which leads through the model, to where that value came from. */
function toTarget(metadata: CoreMetadata, path: JsonPath, isLabelled: boolean): Target {
  const [key, index, part] = path;
  if (key === "unparsed") {
    return { path: [metadata.unparsed?.[Number(index)]?.name ?? ""] };
  }
  const header = FIELDS.find((field) => field.key === key)?.header ?? String(key);
  const link = key === "projectUrls" ? metadata.projectUrls?.[Number(index)] : undefined;
  if (link && isLabelled) return { path: [header, link.label] };
  return {
    path: index === undefined ? [header] : [header, index],
    url: part === "url" ? link?.url : undefined,
  };
}

/** The offset in the file of each character of the JSON string at `token`, and of its end. */
function characterOffsets(text: string, token: Span): number[] {
  const offsets: number[] = [];
  for (let at = token.start + 1; at < token.end; at++) {
    offsets.push(at);
    if (text[at] === "\\") at += text[at + 1] === "u" ? 5 : 1;
  }
  return offsets;
}

/** Adds lines and columns to diagnostics about a JSON file, from the reader or from a validator. */
export function locate(
  input: string | Uint8Array,
  diagnostics: readonly Diagnostic[],
): LocatedDiagnostic[] {
  if (diagnostics.length === 0) return [];
  const { text } = decodeText(input);
  const places = { key: new Map<string, Span>(), value: new Map<string, Span>() };
  let metadata: CoreMetadata = {};
  if (diagnostics.some((diagnostic) => diagnostic.path)) {
    const unlimited = Number.POSITIVE_INFINITY;
    metadata = fromMetadataJson(text, { maxBytes: unlimited, maxDepth: unlimited }).value ?? {};
    // Only a field's items are looked up. Any other key could be long, and be copied for each item.
    let inField = false;
    scanJson(text, unlimited, (kind, path, span) => {
      if (kind === "key" && path.length === 1) inField = fieldOfKey(String(path[0])) !== undefined;
      if (path.length === 1 || (path.length === 2 && inField))
        places[kind].set(placeKey(path), span);
    });
  }
  const isLabelled = text[places.value.get(placeKey(["project_url"]))?.start ?? -1] === "{";

  const offsetsOf = new Map<Span, number[]>();
  return placeDiagnostics(text, diagnostics, ({ code, path, span }) => {
    if (!path?.length) return span;
    const own = code.startsWith("json/") && code !== "json/not-representable";
    const target: Target = own ? { path } : toTarget(metadata, path, isLabelled);
    const at = placeKey(target.path);
    const key = places.key.get(at);
    const token = places.value.get(at) ?? places.value.get(placeKey(target.path.slice(0, 1)));
    if (key && (path[2] === "label" || path[0] === "unparsed")) return key;
    if (!token || !span || text[token.start] !== '"') {
      return token && { start: (key ?? token).start, end: token.end };
    }
    const offsets = offsetsOf.get(token) ?? characterOffsets(text, token);
    offsetsOf.set(token, offsets);
    const shift = target.url === undefined ? 0 : urlOffset(text, token, target.url);
    const inFile = (offset: number): number => offsets[offset + shift] ?? token.end - 1;
    return { start: inFile(span.start), end: inFile(span.end) };
  });
}
