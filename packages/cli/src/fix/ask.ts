import { createInterface } from "node:readline/promises";
import { parseLicenseExpression } from "@pymeta/spdx-expression";
import { stderr } from "../output.js";
import { printable } from "../print/escape.js";

/** Whether someone is there to answer a question. */
export function canAsk(): boolean {
  return stderr.isTerminal && process.stdin.isTTY === true;
}

/** Asks which expression to write. Only a number or an expression is an answer, never the Enter key alone. */
export async function askForLicense(candidates: readonly string[]): Promise<string | undefined> {
  const choices = candidates.map((candidate, index) => `  ${index + 1}. ${printable(candidate)}\n`);
  stderr.write(`Which license does the project have?\n${choices.join("")}`);
  const lines = createInterface({
    input: process.stdin,
    output: process.stderr,
    prompt: `Type ${choices.length > 0 ? "a number or " : ""}an SPDX expression, or nothing to leave it: `,
  });
  lines.on("SIGINT", () => process.kill(process.pid, "SIGINT"));
  try {
    lines.prompt();
    for await (const line of lines) {
      const answer = line.trim();
      if (!answer) break;
      const { value, diagnostics } = parseLicenseExpression(
        candidates[Number(answer) - 1] ?? answer,
      );
      if (value) return value.canonical;
      for (const { message, hint } of diagnostics)
        stderr.write(`${printable(message)}${hint ? `; ${printable(hint)}` : ""}\n`);
      lines.prompt();
    }
    return undefined;
  } finally {
    lines.close();
  }
}
