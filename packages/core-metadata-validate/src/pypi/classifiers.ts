import { closest, isWorthAHint, quote, type Report } from "@pymeta/diagnostics/internal";
import { whole } from "../validation.js";
import {
  CLASSIFIERS,
  CLASSIFIERS_VERSION,
  DEPRECATED_CLASSIFIERS,
} from "./classifiers.generated.js";
import type { Code } from "./rules.js";

// Far longer than any real classifier.
const LONGEST_SEARCHED = 255;

function findChoices(classifier: string, known: ReadonlySet<string>): string[] {
  const parts = classifier.split(/:+/).map((part) => part.trim());
  // A near miss in a number is another version, not a slip: 3.99 does not mean 3.9.
  const digits = (text: string): string => text.replace(/\D/g, "");
  const wanted = digits(classifier);
  const alike = [...known].filter((candidate) => digits(candidate) === wanted);
  const meant = closest(parts.join(" :: "), alike);
  if (meant) return [meant];

  // A middle part is often left out, as in "License :: MIT License".
  const sameEnds = alike.filter(
    (candidate) =>
      candidate.startsWith(`${parts[0]} :: `) && candidate.endsWith(` :: ${parts.at(-1)}`),
  );
  return sameEnds.length <= 2 ? sameEnds : [];
}

function hintFor(report: Report<Code>, classifier: string, known: ReadonlySet<string>): string {
  if (classifier.startsWith("Private ::")) return "remove it, if this project is meant for PyPI";
  const isSearched = classifier.length <= LONGEST_SEARCHED && isWorthAHint(report);
  const choices = isSearched ? findChoices(classifier, known) : [];
  if (choices.length > 0) return `did you mean ${choices.map(quote).join(" or ")}?`;
  return `choose from the list in trove-classifiers; pymeta has its version ${CLASSIFIERS_VERSION}`;
}

/** Checks that each classifier is on PyPI's list, and not retired. */
export function checkClassifiers(report: Report<Code>, classifiers: readonly string[]): void {
  const known = new Set(CLASSIFIERS.split("\n"));
  classifiers.forEach((classifier, index) => {
    if (known.has(classifier)) return;
    const path = ["classifiers", index];
    if (Object.hasOwn(DEPRECATED_CLASSIFIERS, classifier)) {
      const successors = DEPRECATED_CLASSIFIERS[classifier]?.map(quote).join(" or ");
      const details = whole(path, classifier, successors ? `write ${successors}` : "remove it");
      report.add("pypi/deprecated-classifier", `PyPI has retired ${quote(classifier)}`, details);
    } else {
      const details = whole(path, classifier, hintFor(report, classifier, known));
      report.add(
        "pypi/unknown-classifier",
        `${quote(classifier)} is not a classifier on PyPI`,
        details,
      );
    }
  });
}
