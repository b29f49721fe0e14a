import type { Result } from "@pymeta/diagnostics";
import { quote, Report } from "@pymeta/diagnostics/internal";
import { isIdentifier, isImportable, isKeyword, normalizeIdentifier } from "./identifier.js";
import { type Code, RULES } from "./rules.js";

/** One entry of `Import-Name` or `Import-Namespace`. */
export interface ImportName {
  /** The dotted name, as written. */
  name: string;
  /** Whether `; private` follows it. */
  private: boolean;
}

/** The dotted name of an entry, valid or not. */
export function nameOf(text: string): string {
  const semicolon = text.indexOf(";");
  return semicolon < 0 ? text : text.slice(0, semicolon).trimEnd();
}

/** Mends a project name, a path or a missing semicolon, where that gives a valid entry. */
function suggest(name: string): string | undefined {
  const mended = name
    .trim()
    .replace(/(?:\/__init__)?\.py$|[./]\*?$/, "")
    .replaceAll("-", "_")
    .replaceAll("/", ".");
  const bare = mended.replace(/[ ,:] ?private$/, "");
  if (!bare.split(".").every(isImportable)) return undefined;
  return `write ${quote(bare === mended ? bare : `${bare}; private`)}`;
}

/** Reads a dotted name with its optional `; private`. The empty entry is not a name. */
export function parseImportName(text: string): Result<ImportName> {
  const report = new Report(RULES);
  const add = (code: Code, message: string, start: number, end: number, hint?: string): void =>
    report.add(code, message, { hint, span: { start, end } });
  const name = nameOf(text);

  let start = 0;
  for (const part of name.split(".")) {
    const end = start + part.length;
    if (!isIdentifier(part) || isKeyword(part)) {
      const keyword = isKeyword(part);
      const reason = part
        ? `${part === name ? "it" : quote(part)} is ${keyword ? "a Python keyword" : "not a Python identifier"}`
        : "a name is missing";
      add(
        keyword ? "import-name/keyword" : "import-name/invalid-identifier",
        `${quote(text)} is not an import name: ${reason}`,
        start,
        end,
        suggest(name),
      );
      break;
    }
    start = end + 1;
  }

  const normalized = normalizeIdentifier(name);
  if (report.ok && normalized !== name) {
    const message = `Python imports ${quote(name)} as ${quote(normalized)}`;
    add("import-name/not-normalized", message, 0, name.length, suggest(normalized));
  }

  const hasModifier = name !== text;
  const semicolon = text.indexOf(";");
  if (hasModifier && text.slice(semicolon + 1).trimStart() !== "private") {
    const message = `only "; private" can follow an import name, not ${quote(text.slice(semicolon))}`;
    const hint = `write ${quote(`${name}; private`)} or ${quote(name)}`;
    add("import-name/invalid-modifier", message, semicolon, text.length, hint);
  }
  return report.ok ? report.result({ name, private: hasModifier }) : report.failure();
}
