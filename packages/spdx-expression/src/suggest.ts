import type { Diagnostic } from "@pymeta/diagnostics";
import { quote, Report } from "@pymeta/diagnostics/internal";
import { findParents, isApproval, isLicenseClassifier, readClassifier } from "./classifiers.js";
import { writeOneOf } from "./hints.js";
import { readLicenseText } from "./license-text.js";
import { LICENSE_REF } from "./list.js";
import { LONGEST_NAME, type Reading } from "./names.js";
import { type Code, RULES } from "./rules.js";

/** The legacy license fields of a project. A `CoreMetadata` fits as it is. */
export interface LegacyLicense {
  /** The `License` field, or `license.text` in a `pyproject.toml`. */
  license?: string | undefined;
  /** All classifiers; those that are not about the license are skipped. */
  classifiers?: readonly string[] | undefined;
}

/** What legacy metadata says. PEP 639 lets a tool write it only once the user has confirmed it. */
export interface LicenseSuggestion {
  /** Present only when the metadata can mean nothing else. */
  expression?: string;
  /** Canonical expressions for the user to choose from: just `expression`, when there is one. */
  candidates: string[];
  /** The fields that the candidates came from. */
  sources: ("license" | "classifiers")[];
  /** Warnings, which say why there is no expression. */
  diagnostics: Diagnostic[];
}

/** The `License` field or one classifier, with what it can mean. */
interface Clue extends Reading {
  text: string;
  path: [field: "license"] | [field: "classifiers", index: number];
}

function readClassifiers(classifiers: readonly string[], report: Report<Code>): Clue[] {
  const places = new Map<string, number>();
  classifiers.forEach((text, index) => {
    if (isLicenseClassifier(text) && !places.has(text)) places.set(text, index);
  });
  for (const parent of findParents([...places.keys()])) {
    const message = `${quote(parent)} is ignored, as a more specific classifier is given`;
    const path = ["classifiers", places.get(parent) as number];
    report.add("spdx/parent-classifier", message, { path });
    places.delete(parent);
  }
  return Array.from(places, ([text, index]) => ({
    ...readClassifier(text),
    text,
    path: ["classifiers", index],
  }));
}

function explain({ text, path, candidates, certain, partial }: Clue, report: Report<Code>): void {
  if (certain) return;
  if (candidates.length === 0) {
    report.add("spdx/unrecognized-license", `${quote(text)} names no license that is known`, {
      path,
      hint: 'choose one from https://spdx.org/licenses/, or write a "LicenseRef-" of your own',
    });
  } else if (partial || text.length > LONGEST_NAME) {
    report.add("spdx/ambiguous-license", `${quote(text)} is more than the name of one license`, {
      path,
      hint: `read all of it, and write an expression; it may involve ${quote(candidates[0] as string)}`,
    });
  } else if (candidates[0]?.startsWith(LICENSE_REF)) {
    report.add("spdx/generic-license", `${quote(text)} is a kind of terms, not a license`, {
      path,
      hint: `a listed license is clearer in law; failing that, write ${quote(candidates[0])}`,
    });
  } else {
    const message = `${quote(text)} does not say exactly which license applies`;
    report.add("spdx/ambiguous-license", message, { path, hint: writeOneOf(candidates) });
  }
}

/** The classifiers that name a license which the `License` field does not mention. */
function findConflicts(field: Clue, classifiers: Clue[]): Clue[] {
  const named = new Set(field.candidates.flatMap((candidate) => candidate.split(/[ ()+]/)));
  return classifiers.filter(
    ({ text, candidates }) => !isApproval(text) && !candidates.some((id) => named.has(id)),
  );
}

function suggestion(from: Clue[], reading: Reading, report: Report<Code>): LicenseSuggestion {
  const candidates = [...new Set(reading.candidates)];
  const informative = from.filter((clue) => clue.candidates.length > 0);
  const sources = [...new Set(informative.map(({ path }) => path[0]))];
  const found = { candidates, sources, diagnostics: report.diagnostics };
  return reading.certain ? { expression: candidates[0] as string, ...found } : found;
}

/** Maps legacy `License` text and classifiers to an expression, or to candidates where in doubt. */
export function suggestLicenseExpression(legacy: LegacyLicense): LicenseSuggestion {
  const report = new Report(RULES);
  const classifiers = readClassifiers(legacy.classifiers ?? [], report);
  const text = legacy.license ?? "";
  const reading = readLicenseText(text);
  const field: Clue | undefined = reading && { ...reading, text, path: ["license"] };
  const conflicts = field?.candidates.length ? findConflicts(field, classifiers) : [];
  const sole = classifiers.length === 1 ? classifiers[0] : undefined;

  if (field?.certain && conflicts.length === 0) return suggestion([field], field, report);
  if (sole?.certain && !field) return suggestion([sole], sole, report);

  const clues = field ? [field].concat(classifiers) : classifiers;
  const shared = sole?.candidates.filter((id) => field?.candidates.includes(id)) ?? [];
  const narrowed = shared.length > 0 && !field?.partial;
  if (sole?.certain && narrowed) return suggestion(clues, sole, report);

  // A classifier that fits the field adds no candidate, and no doubt.
  const open = field?.candidates.length ? conflicts : classifiers;
  if (field) explain(field, report);
  for (const clue of open) explain(clue, report);
  for (const { text: classifier, path, candidates } of conflicts) {
    if (candidates.length === 0 || field?.partial) continue;
    const message = `${quote(classifier)} does not agree with the license ${quote(text)}`;
    report.add("spdx/conflicting-licenses", message, { path });
  }
  if (classifiers.length > 1) {
    const message = `${classifiers.length} license classifiers do not say how they combine`;
    report.add("spdx/several-classifiers", message, {
      path: ["classifiers"],
      hint: 'join the licenses with "OR" for a choice, or "AND" if all apply',
    });
  }
  const own = narrowed ? shared : (field?.candidates ?? []);
  const candidates = own.concat(open.flatMap((clue) => clue.candidates));
  return suggestion(clues, { candidates, certain: false }, report);
}
