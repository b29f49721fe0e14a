import { quote } from "@pymeta/diagnostics/internal";
import { readVersion } from "./read-version.js";
import { readClause, readOperator } from "./specifier.js";
import { formatVersion } from "./version.js";

// Longer text is no slip of the pen, and the patterns below need not be linear.
const LONGEST_REPAIR = 80;

/** What to write instead of an invalid version. */
export function versionHint(text: string): string {
  const guesses =
    text.length > LONGEST_REPAIR
      ? []
      : [
          // An Olson version, such as 2011h, counts its letter.
          text.replace(/(?<=^\d{4})[a-z]$/, (letter) => `.${letter.charCodeAt(0) - 96}`),
          text.replace(/^\W+|\W+$/g, "").replace(/[.,]+/g, "."),
          text.replace(/^(v?[\d.]*\d)[-_. ]?(?=[a-z]{2})/i, "$1+"),
        ];
  const version = guesses.map((guess) => readVersion(guess)).find(Boolean);
  return `write ${version ? quote(formatVersion(version)) : 'a version such as "1.2" or "1.2rc1"'}`;
}

/** The release that follows a series: `3.7` after `3.6`. */
function next(series: string): string {
  return series.replace(/\d+$/, (last) => `${BigInt(last) + 1n}`);
}

/** What to write instead of an invalid clause: the habits of npm, Poetry and old setuptools. */
export function clauseHint(text: string): string {
  const guess = text
    .slice(0, LONGEST_REPAIR)
    .replace(/([\w*])\s*(?=[<>]|[=!~]=)/g, "$1,")
    .replace(/(?<![\w*])\s+/g, "")
    .replace(/^=([<>])/, "$1=")
    .replace(/^<>/, "!=")
    .replace(/^=?(?=v?\d)/, "==")
    .replace(/(?<=\d)(\.[x*]|\*)+$/i, ".*")
    .replace(/^\^((?:0\.)*\d+).*/, (all, series) => `>=${all.slice(1)},<${next(series)}`)
    .replace(/^~(\d+\.\d+)$/, "~=$1.0")
    .replace(/^~[=>]?(\d+)$/, "~=$1.0")
    .replace(/^~>?(?=\d)/, "~=")
    .replace(
      /^(<=|>)([\d.]+)\.\*$/,
      (_, sign, series) => (sign === ">" ? ">=" : "<") + next(series),
    )
    .replace(/(?<=^[<>~].*|dev.*|\+.*)\.\*$|(?<=^[<>~].*)\+.*/, "");
  const valid = guess.split(",").every((clause) => {
    const operator = readOperator(clause, 0);
    return operator && typeof readClause(operator, clause, operator.length) !== "string";
  });
  if (valid && text.length <= LONGEST_REPAIR) return `write ${quote(guess)}`;
  return /^=*\*$/.test(guess)
    ? "leave it out to allow any version"
    : 'write clauses such as ">=1.2,<2"';
}
