import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import type { RuleTable } from "@pymeta/diagnostics/internal";
import { listSources, type Package } from "../workspace.js";

/** One row of a package's rule table. */
export interface CodeRow {
  code: string;
  consumer: string;
  publisher: string;
  meaning: string;
  link: string;
}

// The meaning and the link are doc comments, so that they add nothing to a user's bundle.
const DOCUMENTED_CODE = /\/\*\*((?:(?!\*\/).)*)\*\/\s*"([^"]+)":/gs;

async function readTable(file: string): Promise<CodeRow[]> {
  const { RULES }: { RULES: RuleTable } = await import(pathToFileURL(file).href);
  const comments = new Map(
    Array.from(readFileSync(file, "utf8").matchAll(DOCUMENTED_CODE), ([, comment = "", code]) => [
      code,
      comment.replace(/\s*\n\s*\*?/g, "").trim(),
    ]),
  );
  return Object.entries(RULES).map(([code, rule]) => {
    const [meaning = "", link = ""] = comments.get(code)?.split(/ ?@see /) ?? [];
    const severities = typeof rule === "string" ? { consumer: rule, publisher: rule } : rule;
    return { code, ...severities, meaning, link };
  });
}

/** The codes in a package's `rules.ts` files. */
export async function readCodes(one: Package): Promise<CodeRow[]> {
  const files = listSources(one).filter((file) => basename(file) === "rules.ts");
  files.sort((a, b) => a.length - b.length);
  return (await Promise.all(files.map(readTable))).flat();
}

/** Codes as a Markdown table. */
export function formatCodes(rows: readonly CodeRow[]): string {
  const lines = rows.map(({ code, consumer, publisher, meaning, link }) => {
    const severity = consumer === publisher ? consumer : `${consumer} / ${publisher}`;
    const name = link ? `[\`${code}\`](${link})` : `\`${code}\``;
    return `| ${name} | ${severity} | ${meaning.replaceAll("|", "\\|")} |\n`;
  });
  return `| code | consumer / publisher | meaning |\n| --- | --- | --- |\n${lines.join("")}`;
}
