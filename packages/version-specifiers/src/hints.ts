import { quote } from "@pymeta/diagnostics/internal";
import { readVersion } from "./read-version.js";
import { formatVersion, type Version } from "./version.js";

/** The place between two clauses that no comma separates. */
export const MISSING_COMMA: RegExp = /(?<=[\w*])\s*(?=[<>]|[=!~]=)/;

const MEANT_OPERATORS: Record<string, string> = {
  "": "==",
  "=": "==",
  "=>": ">=",
  "=<": "<=",
  "<>": "!=",
  "~": "~=",
  "~>": "~=",
};

// Longer text is no slip of the pen.
const LONGEST_REPAIR = 80;

/** Drops stray punctuation, and counts the letter of an Olson version such as 2011h. */
function tidy(text: string): string {
  return (/\w(?:.*\w)?/.exec(text)?.[0] ?? "")
    .replace(/[.,\s]+/g, ".")
    .replace(/(?<=^\d{4})[d-z]$/, (letter) => `.${letter.charCodeAt(0) - 96}`);
}

/** What to write instead of an invalid version. */
export function versionHint(text: string): string {
  const tidied = text.length > LONGEST_REPAIR ? "" : tidy(text);
  // As a local label, a word such as "beta" would sort after the release, not before it.
  const labelled = tidied.replace(
    /^(v?[\d.]*\d)[-_.]?(?!alpha|beta|pre|rc|dev)(?=[a-z]{2})/i,
    "$1+",
  );
  const version = readVersion(tidied) ?? readVersion(labelled);
  return `write ${version ? quote(formatVersion(version)) : 'a version such as "1.2" or "1.2rc1"'}`;
}

/** The first release past a series, which is the first `length` numbers of a version. */
function pastSeries({ epoch, release }: Version, length: number = release.length): string {
  const raised = release.map((number, at) => `${BigInt(number) + BigInt(at === length - 1)}`);
  return formatVersion({ epoch, release: raised.slice(0, length) });
}

/** The clauses that a habit from npm, Poetry or old setuptools most likely means. */
function repairClause(text: string): string | undefined {
  const [stem = "", wildcard] = text.split(/(\.x\b|\*)/i);
  const sign = (/^[\s<>=!~^]*/.exec(text)?.[0] ?? "").replace(/\s/g, "");
  const operator = !sign && text.endsWith("+") ? ">=" : (MEANT_OPERATORS[sign] ?? sign);
  const version = readVersion(tidy(stem));
  if (!version) return undefined;
  const { release } = version;
  if (operator === "==" || operator === "!=") {
    const prefix = wildcard && version.dev === undefined && !version.local;
    return operator + formatVersion(version) + (prefix ? ".*" : "");
  }
  if (wildcard && operator === ">") return `>=${pastSeries(version)}`;
  if (wildcard && operator === "<=") return `<${pastSeries(version)}`;
  // "~1.2" and "~=1.2.*" stay within 1.2, which "~=1.2" does not.
  if (operator === "~=" && (wildcard || release.length < (sign === "~" ? 3 : 2))) release.push(0);
  const plain = formatVersion({ ...version, local: "" });
  if (operator === "^") {
    return `>=${plain},<${pastSeries(version, release.findIndex(Boolean) + 1 || release.length)}`;
  }
  return /^(?:[<>]=?|~=)$/.test(operator) ? operator + plain : undefined;
}

/** What to write instead of an invalid clause. */
export function clauseHint(text: string): string {
  if (/^=*\s*\*$/.test(text)) return "leave it out to allow any version";
  const clauses = text.length > LONGEST_REPAIR ? [""] : text.split(MISSING_COMMA).map(repairClause);
  return `write ${clauses.every(Boolean) ? quote(clauses.join()) : 'clauses such as ">=1.2,<2"'}`;
}
