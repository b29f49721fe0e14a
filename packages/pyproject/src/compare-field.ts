import { type CoreMetadata, type Field, parsePeople } from "@pymeta/core-metadata-parse";
import { isAtLeast } from "@pymeta/core-metadata-parse/internal";
import { type FieldValue, fieldValues, meaningOf } from "@pymeta/dynamic-merge/internal";
import { normalizeUrlLabel } from "@pymeta/project-urls";
import { parseSpecifierSet } from "@pymeta/version-specifiers";
import { compareRequirements, spellOutCompatible } from "./compare-requirements.js";
import { onOneLine } from "./people.js";

/** How one field of built metadata departs from what a project declares. */
export interface Changes {
  missing: Pick<FieldValue, "text" | "path">[];
  added: string[];
}

/** Splits a list of names or keywords, in which quotes and the spacing mean nothing. */
function splitList(text: string = "", separator: RegExp = /,/): string[] {
  return text.replace(/["\\]/g, "").split(separator).map(onOneLine).filter(Boolean);
}

function urlMeaning(label: string, url: string): string {
  return `${normalizeUrlLabel(label)} ${url.trim()}`;
}

/** A meaning that more spellings share than those of `meaningOf`, as backends differ in them. */
function looseMeaning({ key }: Field, { text, meaning }: FieldValue): string {
  if (key === "description") return meaning.trim();
  if (key === "summary" || key === "license") return onOneLine(text);
  if (key === "projectUrls") {
    const comma = text.indexOf(",");
    return urlMeaning(text.slice(0, comma), text.slice(comma + 1));
  }
  const specifiers = key === "requiresPython" ? parseSpecifierSet(text) : undefined;
  return specifiers?.ok ? meaningOf(key, spellOutCompatible(specifiers.value)) : meaning;
}

/** Makes the test for whether the built metadata has a declared value in another place or form. */
function findElsewhere(
  { key }: Field,
  built: CoreMetadata,
): (text: string, meaning: string) => boolean {
  const isOld = !isAtLeast(built.metadataVersion, "2.4");
  if (key === "author" || key === "maintainer") {
    const names = new Set(splitList(built[key]));
    return (text: string): boolean => splitList(text).every((name) => names.has(name));
  }
  if (key === "authorEmail" || key === "maintainerEmail") {
    const names = built[key === "authorEmail" ? "author" : "maintainer"];
    // pdm-backend gives an address without a name the name "Unknown".
    const unnamed = splitList(built[key]).map((part) => part.replace(/^Unknown <(.*)>$/, "$1"));
    const parts = new Set([...splitList(names), ...unnamed]);
    return (text: string): boolean => {
      const { name, email } = parsePeople(text).value?.[0] ?? {};
      return [...splitList(name), ...splitList(email)].every((part) => parts.has(part));
    };
  }
  if (key === "keywords" && built.keywords?.length === 1) {
    // Before the spec settled on commas, some backends joined keywords with spaces.
    const words = new Set(splitList(built.keywords[0], / /));
    return (text: string): boolean => splitList(text, / /).every((word) => words.has(word));
  }
  return (_: string, meaning: string): boolean => {
    if (key === "projectUrls") return meaning === urlMeaning("homepage", built.homePage ?? "");
    if (key === "licenseExpression")
      return isOld && meaning === meaningOf(key, built.license ?? "");
    // Under PEP 639 a backend may leave out the deprecated field, and older ones know no other.
    return key === "license" ? built.license === undefined : key === "licenseFiles" && isOld;
  };
}

/** Compares one field, allowing for what backends do without changing its meaning. */
export function compareField(field: Field, declared: CoreMetadata, built: CoreMetadata): Changes {
  if (field.key === "requiresDist") {
    const { missing, added } = compareRequirements(declared, built);
    return {
      missing: missing.map((index) => ({
        text: declared.requiresDist?.[index] ?? "",
        path: [field.key, index],
      })),
      added: added.map((index) => built.requiresDist?.[index] ?? ""),
    };
  }
  const read = (metadata: CoreMetadata): FieldValue[] =>
    fieldValues(metadata, field).map((value) => ({
      ...value,
      meaning: looseMeaning(field, value),
    }));
  const wanted = read(declared);
  const found = read(built);
  const wantedMeanings = new Set(wanted.map(({ meaning }) => meaning));
  const foundMeanings = new Set(found.map(({ meaning }) => meaning));
  const isElsewhere = findElsewhere(field, built);
  return {
    missing: wanted.filter(
      ({ text, meaning }) => !foundMeanings.has(meaning) && !isElsewhere(text, meaning),
    ),
    added: found.filter(({ meaning }) => !wantedMeanings.has(meaning)).map(({ text }) => text),
  };
}
