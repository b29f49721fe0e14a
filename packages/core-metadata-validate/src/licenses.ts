import { isAtLeast } from "@pymeta/core-metadata-parse/internal";
import { quote } from "@pymeta/diagnostics/internal";
import { parseLicenseExpression } from "@pymeta/spdx-expression";
import { isLicenseClassifier } from "@pymeta/spdx-expression/internal";
import { type Validation, whole } from "./validation.js";

const PATH_FAULTS: readonly [fault: RegExp, problem: string, hint: string][] = [
  [/^$/, "is empty", "leave the field out"],
  [/^(?:[\\/]|[A-Za-z]:)/, "is absolute", "write it relative to the project root"],
  [/(?<![^\\/])\.\.(?![^\\/])/, 'has a ".." segment', "copy the file into the project"],
  [/\\/, "has a backslash", 'write "/" on every platform'],
];

function checkExpression({ report, metadata, options }: Validation, expression: string): void {
  const path = ["licenseExpression"];
  const parsed = parseLicenseExpression(expression, options);
  report.adopt(parsed.diagnostics, { path });
  if (parsed.ok && parsed.value.canonical !== expression) {
    const { canonical } = parsed.value;
    metadata.licenseExpression = canonical;
    const message = `${quote(expression)} is not in its canonical form`;
    const details = whole(path, expression, `write ${quote(canonical)}`);
    report.add("metadata/unnormalized-license", message, details);
  }

  if (metadata.license === undefined) return;
  metadata.license = undefined;
  report.add(
    "metadata/license-beside-expression",
    "License cannot stand beside License-Expression",
    {
      hint: "remove License; a license's full text belongs in a License-File",
      path: ["license"],
    },
  );
}

function checkClassifiers({ report, metadata }: Validation): void {
  metadata.classifiers?.forEach((classifier, index) => {
    if (!isLicenseClassifier(classifier)) return;
    const path = ["classifiers", index];
    if (metadata.licenseExpression !== undefined) {
      const message = `${quote(classifier)} is superseded by the license expression`;
      const details = whole(path, classifier, "remove it; some build backends refuse the pair");
      report.add("metadata/classifier-beside-expression", message, details);
    } else if (isAtLeast(metadata.metadataVersion, "2.4")) {
      const message = `license classifiers such as ${quote(classifier)} are deprecated`;
      const details = whole(path, classifier, "give a license expression instead");
      report.add("metadata/deprecated-license-classifier", message, details);
    }
  });
}

function checkFile({ report }: Validation, file: string, index: number): void {
  const path = ["licenseFiles", index];
  for (const [fault, problem, hint] of PATH_FAULTS) {
    const found = fault.exec(file);
    if (!found) continue;
    const span = { start: found.index, end: found.index + found[0].length };
    const message = `the license file's path ${quote(file)} ${problem}`;
    report.add("metadata/invalid-license-file", message, { hint, path, span });
    return;
  }
  if (/\*|(?:^|\/)\.?(?:\/|$)/.test(file)) {
    const message = `${quote(file)} is not the plain path of one file`;
    const details = whole(path, file, 'write it as in "licenses/MIT.txt"');
    report.add("metadata/unresolved-license-file", message, details);
  }
}

/** Checks the fields of PEP 639, makes the expression canonical, and drops a `License` beside it. */
export function checkLicenses(validation: Validation): void {
  const { licenseExpression, licenseFiles } = validation.metadata;
  if (licenseExpression !== undefined) checkExpression(validation, licenseExpression);
  checkClassifiers(validation);
  licenseFiles?.forEach((file, index) => {
    checkFile(validation, file, index);
  });
}
