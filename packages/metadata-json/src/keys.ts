import type { Field } from "@pymeta/core-metadata-parse";
import { findField } from "@pymeta/core-metadata-parse/internal";

/** The JSON key for a header name: lower case, with underscores for hyphens. */
export function jsonKey(header: string): string {
  return header.toLowerCase().replaceAll("-", "_");
}

/** The header name that a JSON key stands for. The underscores of `__proto__` join no words, and stay. */
export function headerName(key: string): string {
  return key.replace(/([^_])_(?=[^_])/g, "$1-");
}

/** The field that a JSON key stands for, however the key is spelled. */
export function fieldOfKey(key: string): Field | undefined {
  return findField(headerName(key));
}
