import { quote } from "@pymeta/diagnostics/internal";
import { isIdentifier } from "@pymeta/import-names/internal";
import { type Validation, whole } from "./validation.js";

// The spec defers to distutils' StrictVersion: 1.0, 2.3a2, 1.3.99.
const CLAUSE = /^(?:([<>]=?|[=!]=) *)?\d+\.\d+(?:\.\d+)?(?:[ab]\d+)?$/;

function isModuleEntry(text: string, takesOperators: boolean): boolean {
  const open = text.indexOf("(");
  const name = (open < 0 ? text : text.slice(0, open)).trim();
  if (!name.split(".").every(isIdentifier)) return false;
  if (open < 0) return true;
  const clauses = text.slice(open + 1, -1).split(",");
  const fits = (clause: string): boolean => {
    const match = CLAUSE.exec(clause.trim());
    return match !== null && (match[1] !== undefined) === takesOperators;
  };
  return text.endsWith(")") && (takesOperators || clauses.length === 1) && clauses.every(fits);
}

/** Checks the deprecated `Requires`, `Provides` and `Obsoletes`, which name modules. */
export function checkModules({ report, metadata }: Validation): void {
  for (const key of ["requires", "provides", "obsoletes"] as const) {
    metadata[key]?.forEach((text, index) => {
      const takesOperators = key !== "provides";
      if (isModuleEntry(text, takesOperators)) return;
      const hint = `write it as in "xml.dom (${takesOperators ? ">=" : ""}1.3)", or use the field's -Dist form`;
      const message = `${quote(text)} is not a module's name with optional versions`;
      report.add("metadata/invalid-module", message, whole([key, index], text, hint));
    });
  }
}
