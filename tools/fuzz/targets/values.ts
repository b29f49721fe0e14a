import { parsePeople } from "@pymeta/core-metadata-parse";
import {
  evaluateMarker,
  formatMarker,
  formatRequirement,
  markerEnvironment,
  parseMarker,
  parseRequirement,
  selectRequirements,
} from "@pymeta/dependency-specifiers";
import { parseSdistFilename, parseWheelFilename } from "@pymeta/distribution";
import { inferImportNames, parseImportName, validateImportNames } from "@pymeta/import-names";
import { matchLicenseFiles, parseGlob } from "@pymeta/license-glob";
import { isValidName, normalizeName } from "@pymeta/name-normalization";
import { normalizeUrlLabel } from "@pymeta/project-urls";
import {
  isAllowed,
  parseLicenseExpression,
  suggestLicenseExpression,
} from "@pymeta/spdx-expression";
import {
  compareVersions,
  formatSpecifierSet,
  formatVersion,
  parseSpecifierSet,
  parseVersion,
  satisfies,
} from "@pymeta/version-specifiers";
import { checkDiagnostics, checked, demand, demandSame } from "../invariants.js";
import { ROLES, type Target } from "./target.js";

const LINUX = markerEnvironment({ python: "3.12", platform: "linux" });

function version(text: string): void {
  const { ok, value } = checked(parseVersion(text), text);
  if (!ok) return;
  demandSame(parseVersion(formatVersion(value)).value, value, "a version");
  demand(compareVersions(value, structuredClone(value)) === 0, "a version differs from itself");
}

function specifier(text: string): void {
  const { ok, value } = checked(parseSpecifierSet(text), text);
  if (!ok) return;
  demandSame(parseSpecifierSet(formatSpecifierSet(value)).value, value, "a specifier set");
  satisfies("1.0rc1+local", value);
}

function requirement(text: string): void {
  for (const role of ROLES) {
    const { ok, value } = checked(parseRequirement(text, { role }), text);
    if (ok) demandSame(parseRequirement(formatRequirement(value)).value, value, "a requirement");
  }
  checked(selectRequirements([text], LINUX), undefined, [text]);
}

function marker(text: string): void {
  const { ok, value } = checked(parseMarker(text, { lockFile: text.length % 2 === 0 }), text);
  if (!ok) return;
  demandSame(parseMarker(formatMarker(value)).value, value, "a marker");
  checked(evaluateMarker(value, LINUX));
}

function license(text: string): void {
  const legacy = { license: text.split("\n")[0], classifiers: text.split("\n") };
  const { expression, diagnostics } = suggestLicenseExpression(legacy);
  checkDiagnostics(diagnostics, undefined, legacy);
  demand(!expression || parseLicenseExpression(expression).ok, "a suggestion is invalid");
  const { ok, value } = checked(parseLicenseExpression(text), text);
  if (!ok) return;
  demandSame(parseLicenseExpression(value.canonical).value, value, "a license expression");
  demand(isAllowed(value, [value]), "an expression does not allow itself");
}

function glob(text: string): void {
  const [pattern = "", ...paths] = text.split("\n");
  checked(parseGlob(pattern), pattern);
  checked(matchLicenseFiles([pattern], paths), undefined, [pattern]);
}

function importName(text: string): void {
  checked(parseImportName(text), text);
  const lines = text.split("\n");
  const declared = { importNames: lines.slice(0, 2), importNamespaces: lines.slice(2) };
  checked(validateImportNames(declared), undefined, declared);
  demand(validateImportNames(inferImportNames(lines)).ok, "inferred import names are invalid");
}

function name(text: string): void {
  normalizeUrlLabel(text);
  if (!isValidName(text)) return;
  demand(isValidName(normalizeName(text)), "a normalized name is invalid");
  demandSame(normalizeName(normalizeName(text)), normalizeName(text), "a normalized name");
}

function people(text: string): void {
  checked(parsePeople(text), text);
}

function filename(text: string): void {
  checked(parseWheelFilename(text), text);
  checked(parseSdistFilename(text), text);
}

const READERS = {
  version,
  specifier,
  requirement,
  marker,
  license,
  glob,
  "import-name": importName,
  name,
  people,
  filename,
};

/** The parsers of single values. */
export const VALUE_TARGETS: Record<string, Target> = Object.fromEntries(
  Object.entries(READERS).map(([key, read]) => [key, (input: Buffer) => read(input.toString())]),
);
