import type { CoreMetadata } from "./model.js";

/** What the spec says of one field. */
export interface Field {
  /** The name in a file, as the spec spells it. */
  readonly header: string;
  /** The key in `CoreMetadata`. */
  readonly key: Exclude<keyof CoreMetadata, "unparsed">;
  /** Whether the header may repeat. `Keywords` may not, though it reads as a list. */
  readonly multiple: boolean;
  /** The first metadata version that has the field. */
  readonly since: string;
  readonly required?: true;
  /** The metadata version that deprecated the field, and the header to use instead. */
  readonly deprecated?: { readonly since: string; readonly replacement: string };
}

/** Every field of core metadata, in the order in which they are written. */
export const FIELDS: readonly Field[] = [
  {
    header: "Metadata-Version",
    key: "metadataVersion",
    multiple: false,
    since: "1.0",
    required: true,
  },
  { header: "Name", key: "name", multiple: false, since: "1.0", required: true },
  { header: "Version", key: "version", multiple: false, since: "1.0", required: true },
  { header: "Dynamic", key: "dynamic", multiple: true, since: "2.2" },
  { header: "Platform", key: "platforms", multiple: true, since: "1.0" },
  { header: "Supported-Platform", key: "supportedPlatforms", multiple: true, since: "1.1" },
  { header: "Summary", key: "summary", multiple: false, since: "1.0" },
  { header: "Description", key: "description", multiple: false, since: "1.0" },
  {
    header: "Description-Content-Type",
    key: "descriptionContentType",
    multiple: false,
    since: "2.1",
  },
  { header: "Keywords", key: "keywords", multiple: false, since: "1.0" },
  {
    header: "Home-page",
    key: "homePage",
    multiple: false,
    since: "1.0",
    deprecated: { since: "1.2", replacement: "Project-URL" },
  },
  {
    header: "Download-URL",
    key: "downloadUrl",
    multiple: false,
    since: "1.1",
    deprecated: { since: "1.2", replacement: "Project-URL" },
  },
  { header: "Author", key: "author", multiple: false, since: "1.0" },
  { header: "Author-email", key: "authorEmail", multiple: false, since: "1.0" },
  { header: "Maintainer", key: "maintainer", multiple: false, since: "1.2" },
  { header: "Maintainer-email", key: "maintainerEmail", multiple: false, since: "1.2" },
  {
    header: "License",
    key: "license",
    multiple: false,
    since: "1.0",
    deprecated: { since: "2.4", replacement: "License-Expression" },
  },
  { header: "License-Expression", key: "licenseExpression", multiple: false, since: "2.4" },
  { header: "License-File", key: "licenseFiles", multiple: true, since: "2.4" },
  { header: "Classifier", key: "classifiers", multiple: true, since: "1.1" },
  { header: "Requires-Python", key: "requiresPython", multiple: false, since: "1.2" },
  { header: "Requires-Dist", key: "requiresDist", multiple: true, since: "1.2" },
  { header: "Requires-External", key: "requiresExternal", multiple: true, since: "1.2" },
  { header: "Project-URL", key: "projectUrls", multiple: true, since: "1.2" },
  { header: "Provides-Extra", key: "providesExtra", multiple: true, since: "2.1" },
  { header: "Import-Name", key: "importNames", multiple: true, since: "2.5" },
  { header: "Import-Namespace", key: "importNamespaces", multiple: true, since: "2.5" },
  { header: "Provides-Dist", key: "providesDist", multiple: true, since: "1.2" },
  { header: "Obsoletes-Dist", key: "obsoletesDist", multiple: true, since: "1.2" },
  {
    header: "Requires",
    key: "requires",
    multiple: true,
    since: "1.1",
    deprecated: { since: "1.2", replacement: "Requires-Dist" },
  },
  {
    header: "Provides",
    key: "provides",
    multiple: true,
    since: "1.1",
    deprecated: { since: "1.2", replacement: "Provides-Dist" },
  },
  {
    header: "Obsoletes",
    key: "obsoletes",
    multiple: true,
    since: "1.1",
    deprecated: { since: "1.2", replacement: "Obsoletes-Dist" },
  },
];

/** A header's name: printable ASCII without a colon. */
export const HEADER_NAME: RegExp = /^[!-9;-~]+$/;

/** A number for a name's length and its third letter, in any case. No two fields share one. */
function signOf(text: string, start: number, length: number): number {
  return length * 32 + (text.charCodeAt(start + 2) % 32);
}

const INDEXES = /* @__PURE__ */ FIELDS.reduce<number[]>((indexes, { header }, index) => {
  indexes[signOf(header, 0, header.length)] = index;
  return indexes;
}, []);

const ANY_HEADER = /* @__PURE__ */ (() =>
  new RegExp(FIELDS.map(({ header }) => `${header}:`).join("|"), "iy"))();

/**
 * The index in `FIELDS` of the header that stands at `start` with its colon, in any letter case,
 * or -1. Cutting each name out and looking it up would take twice as long.
 */
export function fieldIndexAt(text: string, start: number): number {
  ANY_HEADER.lastIndex = start;
  return ANY_HEADER.test(text)
    ? (INDEXES[signOf(text, start, ANY_HEADER.lastIndex - start - 1)] as number)
    : -1;
}

/** The field with this header name, in any letter case. */
export function findField(name: string): Field | undefined {
  return name.includes(":") ? undefined : FIELDS[fieldIndexAt(`${name}:`, 0)];
}
