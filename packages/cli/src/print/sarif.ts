import { version } from "../../package.json";
import type { Finding } from "../findings.js";
import type { Output } from "../output.js";
import { toAnnotation } from "./annotation.js";
import { printableJson } from "./escape.js";
import type { Reporter } from "./reporter.js";

function toResult(finding: Finding): object {
  const { file, text, region } = toAnnotation(finding);
  const uri = Buffer.from(file).toString().split("/").map(encodeURIComponent).join("/");
  return {
    ruleId: finding.code,
    level: finding.severity,
    // In a SARIF message, brackets make a link and braces a placeholder.
    message: { text: text.replace(/[\\[\]]/g, "\\$&").replace(/[{}]/g, "$&$&") },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri },
          region: region && {
            startLine: region.line,
            startColumn: region.column,
            endLine: region.endLine,
            endColumn: region.endColumn,
          },
        },
      },
    ],
  };
}

/** Prints a SARIF 2.1.0 log, for code scanning services. */
export function sarifReporter(output: Output): Reporter {
  const results: object[] = [];
  const codes = new Set<string>();
  return {
    add(findings) {
      for (const finding of findings) {
        results.push(toResult(finding));
        codes.add(finding.code);
      }
    },
    finish() {
      const driver = { name: "pymeta", version, rules: [...codes].map((id) => ({ id })) };
      const log = {
        $schema: "https://json.schemastore.org/sarif-2.1.0.json",
        version: "2.1.0",
        runs: [{ tool: { driver }, columnKind: "utf16CodeUnits", results }],
      };
      output.write(`${printableJson(log, 2)}\n`);
    },
  };
}
