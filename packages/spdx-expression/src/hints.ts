import { closest, quote } from "@pymeta/diagnostics/internal";
import { readClassifier } from "./classifiers.js";
import { currentIds, EXCEPTIONS, LICENSE_REF, LICENSES } from "./list.js";
import { isFileName, LONGEST_NAME, readExceptionName, readLicenseName } from "./names.js";

const MOST_SHOWN = 6;

/** A hint that offers one spelling, or a choice among several. */
export function writeOneOf(choices: readonly string[]): string {
  const shown = choices.slice(0, MOST_SHOWN).map(quote);
  if (shown.length === 1) return `write ${shown[0]}`;
  const last = choices.length > MOST_SHOWN ? "another version" : shown.pop();
  return `write ${shown.join(", ")} or ${last}, whichever the license's text says`;
}

/** A hint with the valid `LicenseRef-` that is nearest to a name. */
export function licenseRefHint(name: string): string {
  const words = name
    .slice(0, LONGEST_NAME)
    .replace(/^LicenseRef-?/i, "")
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .match(/[a-z0-9.]+/gi);
  return `write ${quote(LICENSE_REF + (words?.join("-") ?? "Proprietary"))}`;
}

// "MIT/Apache-2.0", "MIT, ISC", "MIT ORApache-2.0"
function listHint(name: string): string | undefined {
  const parts = name.split(/[/,;&|]+| (?:AND|OR)|(?:AND|OR) /).filter((part) => part.trim());
  if (parts.length < 2 || parts.length > MOST_SHOWN) return undefined;
  const readings = parts.map(readLicenseName);
  if (readings.some(({ candidates }) => candidates.length === 0)) return undefined;
  if (!readings.every(({ certain }) => certain)) {
    return 'write each license as an identifier, joined by "OR" for a choice or "AND" if all apply';
  }
  const joined = (operator: string): string =>
    quote(readings.map(({ candidates }) => candidates[0]).join(` ${operator} `));
  const all = /&|AND/.test(name);
  if (all !== /\||OR/.test(name)) return `write ${joined(all ? "AND" : "OR")}`;
  return `write ${joined("OR")} for a choice, or ${joined("AND")} if all apply`;
}

// "Apache-2.0 or later", or a version that does not exist, which is no slip of one key.
function versionHint(name: string): string | undefined {
  const later = /(?:\+|[ -]or[ -]later)$/i.exec(name);
  const base = later && readLicenseName(name.slice(0, later.index));
  if (base?.certain) {
    const id = (base.candidates[0] as string).replace(/-only$/, "-or-later");
    return writeOneOf([id.endsWith("-or-later") ? id : `${id}+`]);
  }
  const { candidates } = readLicenseName(/^(\D+)\d[\d.]*$/.exec(name)?.[1] ?? "");
  if (candidates.length === 1) {
    return `the list has only ${quote(candidates[0] as string)}; for other terms, ${licenseRefHint(name)}`;
  }
  return candidates.length > 0 ? writeOneOf(candidates) : undefined;
}

function misspellingHint(name: string, ids: string[]): string | undefined {
  const id = closest(name, ids);
  return id && `did you mean ${quote(id)}?`;
}

/** What to write in place of a name that is no license identifier. */
export function licenseHint(name: string): string {
  const fallback = `see https://spdx.org/licenses/; for a license that is not there, ${licenseRefHint(name)}`;
  if (name.length > LONGEST_NAME) return fallback;
  const exception = EXCEPTIONS.find(name);
  if (exception) return `it is an exception: write a license, then ${quote(`WITH ${exception}`)}`;
  if (/^(?:unknown|none|noassertion|n\/a)$/i.test(name)) {
    return "name the license, or leave the field out";
  }
  const { candidates } = name.includes("::") ? readClassifier(name) : readLicenseName(name);
  if (candidates.length > 0) return writeOneOf(candidates);
  if (isFileName(name)) {
    return 'list the file under "license-files", and name its license here, such as "MIT"';
  }
  return (
    listHint(name) ?? versionHint(name) ?? misspellingHint(name, currentIds(LICENSES)) ?? fallback
  );
}

/** What to write in place of a name that is no exception identifier. */
export function exceptionHint(name: string): string {
  if (LICENSES.find(name)) return 'it is a license: join two licenses with "AND" or "OR"';
  if (/^(?:Addition|License|Document)Ref-/i.test(name)) {
    return 'only listed exceptions are allowed; give the license and its exception one "LicenseRef-"';
  }
  const candidates = readExceptionName(name);
  if (candidates.length > 0) return writeOneOf(candidates);
  return (
    misspellingHint(name, currentIds(EXCEPTIONS)) ??
    "see https://spdx.org/licenses/exceptions-index.html"
  );
}
