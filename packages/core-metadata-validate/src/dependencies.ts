import { isAtLeast } from "@pymeta/core-metadata-parse/internal";
import { parseMarker, parseRequirement } from "@pymeta/dependency-specifiers";
import {
  arePlainClauses,
  checkRequirement,
  matchPlainRequirement,
  type NamedExtra,
  readRequirement,
} from "@pymeta/dependency-specifiers/internal";
import type { Diagnostic } from "@pymeta/diagnostics";
import { closest, isWorthAHint, quote } from "@pymeta/diagnostics/internal";
import { isValidName, normalizeName } from "@pymeta/name-normalization";
import { parseSpecifierSet, parseVersion } from "@pymeta/version-specifiers";
import type { Validation } from "./validation.js";

/** The spec's form `Name (1.0)` of `Provides-Dist`, which is no dependency specifier. */
export const BARE_VERSION: RegExp = /^([^(;@]*)\(( *v?\d[^)]*)\)/;

const PARENTHESISED = /^([^(;@]*)\(([^)]*)\)/;

// The parser offers "==3.8", which as a Python version would admit only 3.8.0.
function withPythonHint(diagnostic: Diagnostic, text: string): Diagnostic {
  if (/^\d+(?:\.\d+){0,2}$/.test(text)) {
    return {
      ...diagnostic,
      hint: `write ${quote(`>=${text}`)}, or ${quote(`==${text}.*`)} for that series only`,
    };
  }
  return /^\W*\d,\d+$/.test(text)
    ? { ...diagnostic, hint: `write ${quote(text.replace(",", "."))}` }
    : diagnostic;
}

function checkRequiresPython({ report, metadata, options }: Validation): void {
  const text = metadata.requiresPython;
  if (text === undefined || arePlainClauses(text)) return;
  const path = ["requiresPython"];
  const semicolon = text.indexOf(";");
  const specifiers = semicolon < 0 ? text : text.slice(0, semicolon);
  const { diagnostics } = parseSpecifierSet(specifiers, options);
  report.adopt(
    diagnostics.map((found) => withPythonHint(found, specifiers.trim())),
    { path },
  );
  if (semicolon < 0) return;
  report.add("metadata/marker-in-requires-python", "the Python versions cannot have a marker", {
    hint: `write ${quote(specifiers.trim())}`,
    path,
    span: { start: semicolon, end: text.length },
  });
}

function normalizeExtras(text: string, extras: readonly NamedExtra[]): string {
  let result = "";
  let from = 0;
  for (const { name, span } of extras.filter((extra) => isValidName(extra.name))) {
    result += text.slice(from, span.start) + normalizeName(name);
    from = span.end;
  }
  return result + text.slice(from);
}

function checkRequiresDist({ report, metadata, options }: Validation): void {
  if (!metadata.requiresDist) return;
  const declared = new Set(metadata.providesExtra);
  // Version 1.2 required the parentheses.
  const flagsParentheses =
    report.role === "publisher" && isAtLeast(metadata.metadataVersion, "2.1");

  metadata.requiresDist = metadata.requiresDist.map((text, index) => {
    const parenthesised = flagsParentheses && text.includes("(") && PARENTHESISED.exec(text);
    const ofExtra = parenthesised ? undefined : matchPlainRequirement(text, options.maxDepth);
    if (ofExtra === "" || (ofExtra && declared.has(ofExtra))) return text;

    const path = ["requiresDist", index];
    const extras: NamedExtra[] = [];
    const { ok, diagnostics } = readRequirement(text, options, extras);
    if (diagnostics.length > 0) report.adopt(diagnostics, { path });

    for (const { name, span, inMarker } of extras) {
      if (
        !inMarker ||
        declared.has(name) ||
        declared.has(normalizeName(name)) ||
        !isValidName(name)
      )
        continue;
      const meant = isWorthAHint(report) && closest(name, declared);
      const hint = meant
        ? `write ${quote(meant)}`
        : `declare the extra ${quote(normalizeName(name))}`;
      const message = `the marker names the extra ${quote(name)}, which is not declared`;
      report.add("metadata/undeclared-extra", message, { hint, path, span });
    }

    if (ok && parenthesised) {
      const [all, before = "", inside = ""] = parenthesised;
      report.add("metadata/parenthesised-specifier", "versions should not stand in parentheses", {
        hint: `write ${quote(inside.trim())}`,
        path,
        span: { start: before.length, end: all.length },
      });
    }
    // An extra that is not normalized has been warned of.
    return diagnostics.length > 0 ? normalizeExtras(text, extras) : text;
  });
}

function checkProvidesDist({ report, metadata, options }: Validation): void {
  if (!metadata.providesDist?.length) return;
  const names = metadata.providesDist.map((text, index) => {
    const path = ["providesDist", index];
    const rest = text.replace(BARE_VERSION, (all, before: string, version: string) => {
      report.adopt(parseVersion(version).diagnostics, { path, offset: before.length + 1 });
      return before.padEnd(all.length);
    });
    const { value, diagnostics } = parseRequirement(rest, options);
    report.adopt(diagnostics, { path });
    return normalizeName(value?.name ?? "");
  });

  const { name, version = "" } = metadata;
  if (!name || names.includes(normalizeName(name))) return;
  report.add(
    "metadata/provides-dist-without-self",
    `Provides-Dist does not include ${quote(name)}`,
    {
      hint: `add ${quote(`${name}==${version}`)}`,
      path: ["providesDist"],
    },
  );
}

// Nothing reads these markers in practice, so a bad one does not stop a consumer.
function checkTrailingMarkers(
  { report, metadata, options }: Validation,
  key: "classifiers" | "requiresExternal",
): void {
  metadata[key]?.forEach((text, index) => {
    const offset = text.indexOf(";") + 1;
    if (offset === 0) return;
    const path = [key, index];
    const { ok, diagnostics } = parseMarker(text.slice(offset), options);
    if (ok) {
      report.adopt(diagnostics, { path, offset });
      return;
    }
    const cause = diagnostics.find((found) => found.severity === "error");
    report.add("metadata/invalid-marker", `a semicolon starts a marker: ${cause?.message}`, {
      hint: cause?.hint,
      path,
      span: { start: offset + (cause?.span?.start ?? 0), end: offset + (cause?.span?.end ?? 0) },
    });
  });
}

/** Checks every field that holds versions, requirements or markers. Extras are normalized by now. */
export function checkDependencies(validation: Validation): void {
  const { report, metadata, options } = validation;
  checkRequiresPython(validation);
  checkRequiresDist(validation);
  checkProvidesDist(validation);
  metadata.obsoletesDist?.forEach((text, index) => {
    report.adopt(checkRequirement(text, options), { path: ["obsoletesDist", index] });
  });
  checkTrailingMarkers(validation, "requiresExternal");
  checkTrailingMarkers(validation, "classifiers");
}
