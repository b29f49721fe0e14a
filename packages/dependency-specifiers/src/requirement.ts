import type { SpecifierSet } from "@pymeta/version-specifiers";
import type { Marker } from "./marker.js";

/** A dependency specifier. The name and the extras are as written; normalize them to compare. */
export interface Requirement {
  name: string;
  extras: string[];
  /** Empty when any version will do, and beside a `url`. */
  specifiers: SpecifierSet;
  url?: string;
  marker?: Marker;
}
