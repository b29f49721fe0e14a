import { DEPRECATED_IDS, EXCEPTION_IDS, LICENSE_IDS } from "./list.generated.js";

/** One kind of identifier of the SPDX License List. */
export interface IdTable {
  /** The identifier that a word is in any letter case, in its reference case. */
  find(word: string): string | undefined;
  all(): string[];
}

const KELVIN_SIGN = "\u212a";

// Indexed on first use, so that a program that meets no license pays nothing at start-up.
function idTable(ids: string): IdTable {
  let index: Map<string, string> | undefined;
  const all = (): string[] => ids.split(/\s/);
  const find = (word: string): string | undefined => {
    index ??= new Map(all().map((id) => [id.toLowerCase(), id]));
    // The one character outside ASCII whose lower case is inside it.
    return word.includes(KELVIN_SIGN) ? undefined : index.get(word.toLowerCase());
  };
  return { find, all };
}

/** The listed licenses, deprecated ones included. */
export const LICENSES: IdTable = /* @__PURE__ */ idTable(LICENSE_IDS);

/** The listed exceptions, deprecated ones included. */
export const EXCEPTIONS: IdTable = /* @__PURE__ */ idTable(EXCEPTION_IDS);

/** The deprecated licenses and exceptions. */
export const DEPRECATED: IdTable = /* @__PURE__ */ idTable(DEPRECATED_IDS);

/** What the identifier of a license that is not on the list starts with. */
export const LICENSE_REF = "LicenseRef-";

/** The identifiers of a table that are not deprecated. */
export function currentIds(table: IdTable): string[] {
  return table.all().filter((id) => !DEPRECATED.find(id));
}
