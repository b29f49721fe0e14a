import type { LocatedDiagnostic } from "@pymeta/diagnostics";
import { type Finding, nameOf } from "../findings.js";
import type { Output } from "../output.js";
import { printableJson } from "./escape.js";
import type { Reporter } from "./reporter.js";

/** A finding as JSON output holds it. */
export function toJsonDiagnostic({ source, ...diagnostic }: Finding): LocatedDiagnostic {
  return { ...diagnostic, file: nameOf(source) };
}

/** Prints `{ ok, diagnostics }`. */
export function jsonReporter(output: Output): Reporter {
  const diagnostics: LocatedDiagnostic[] = [];
  return {
    add(findings) {
      for (const finding of findings) diagnostics.push(toJsonDiagnostic(finding));
    },
    finish(ok) {
      output.write(`${printableJson({ ok, diagnostics }, 2)}\n`);
    },
  };
}
