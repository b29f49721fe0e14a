import { type Field, type Person, parsePeople } from "@pymeta/core-metadata-parse";
import { normalizeLineEnds } from "@pymeta/core-metadata-parse/internal";
import { parseImportName } from "@pymeta/import-names";
import { normalizeName } from "@pymeta/name-normalization";
import { type LicenseNode, parseLicenseExpression } from "@pymeta/spdx-expression";
import { parseSpecifierSet, parseVersion } from "@pymeta/version-specifiers";
import { requirementMeaning, specifiersMeaning, versionMeaning } from "./requirement-meaning.js";

const DEFAULT_PARAMETERS = ["", "charset=utf-8", "variant=gfm"];

/** A text that two people share exactly when they have the same name and address. */
export function personMeaning({ name = "", email = "" }: Person): string {
  const domain = email.lastIndexOf("@") + 1;
  const address = email.slice(0, domain) + email.slice(domain).toLowerCase();
  return JSON.stringify([name.replace(/\s+/g, " ").trim(), address.trim()]);
}

// The parser's limit on nesting bounds the recursion.
function licenseTerms(node: LicenseNode, within: string): string[] {
  if (node.kind === "license") return [`${node.id}${node.plus ? "+" : ""} ${node.exception ?? ""}`];
  const terms = node.terms.flatMap((operand) => licenseTerms(operand, node.kind));
  return node.kind === within ? terms : [`${node.kind}(${terms.sort().join()})`];
}

function contentTypeMeaning(value: string): string {
  const [type, ...parameters] = value.toLowerCase().replace(/[\s"]/g, "").split(";");
  return `${type};${parameters.filter((one) => !DEFAULT_PARAMETERS.includes(one)).sort()}`;
}

function trimParts(value: string, separator: string): string {
  return value
    .split(separator)
    .map((part) => part.trim())
    .join(separator);
}

function readMeaning(key: Field["key"], value: string): string | undefined {
  switch (key) {
    case "name":
    case "providesExtra":
      return normalizeName(value);
    case "version": {
      const version = parseVersion(value);
      return version.ok ? versionMeaning(version.value) : undefined;
    }
    case "requiresPython": {
      const set = parseSpecifierSet(value);
      return set.ok ? specifiersMeaning(set.value) : undefined;
    }
    case "requiresDist":
    case "providesDist":
    case "obsoletesDist":
      return requirementMeaning(value);
    case "licenseExpression": {
      const license = parseLicenseExpression(value);
      return license.ok ? licenseTerms(license.value.tree, "").join().toLowerCase() : undefined;
    }
    case "importNames":
    case "importNamespaces": {
      const entry = parseImportName(value);
      return entry.ok ? entry.value.name + (entry.value.private ? ";private" : "") : undefined;
    }
    case "authorEmail":
    case "maintainerEmail":
      return parsePeople(value).value?.map(personMeaning).join();
    case "author":
    case "maintainer":
    case "keywords":
      return trimParts(value.replace(/\s+/g, " "), ",");
    case "projectUrls":
      return value.replace(/^([^,]*),\s*/, (_, label: string) => `${label.trimEnd()},`);
    case "descriptionContentType":
      return contentTypeMeaning(value);
    case "license":
      // Folding into a header does not keep the indentation of a license's text.
      return trimParts(normalizeLineEnds(value), "\n");
    default:
      return value;
  }
}

/**
 * A text that two values of a field share exactly when they mean the same. `value` is that of one
 * header. One that cannot be read means the same only as itself.
 */
export function meaningOf(key: Field["key"], value: string): string {
  if (key === "description") return normalizeLineEnds(value).trimEnd();
  const trimmed = value.trim();
  return readMeaning(key, trimmed) ?? `?${trimmed}`;
}
