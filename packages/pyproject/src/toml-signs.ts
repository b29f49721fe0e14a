// Nearly every file has none of these signs, and testing for them costs far less than a scan.

// A value follows one of these four characters. Looking back for them is quicker than starting there.
const DATE_OR_TIME = /\d\d(?=:|\d\d-)(?<=[=[,\n][ \t]*\d\d)/;
// A short, flat table on one line, with no comma at its end.
const USUAL_TABLE = /\{(?:[^"'{}#,\n]|,(?![ \t]*\})|"[^"\\\n]{1,200}"|'[^'\n]{1,200}'){0,100}\}/y;

function hasUnusualBrace(text: string): boolean {
  for (let at = text.indexOf("{"); at >= 0; at = text.indexOf("{", at + 1)) {
    USUAL_TABLE.lastIndex = at;
    if (!USUAL_TABLE.test(text)) return true;
  }
  return false;
}

function hasLineOfManyDots(text: string, most: number): boolean {
  // Each period of a dotted key follows a name, so such a line is long.
  for (let start = 0; start < text.length; ) {
    const lineBreak = text.lastIndexOf("\n", start + 2 * most);
    if (lineBreak >= start) {
      start = lineBreak + 1;
      continue;
    }
    const end = text.indexOf("\n", start) + 1 || text.length;
    if (text.slice(start, end).split(".", most + 2).length > most + 1) return true;
    start = end;
  }
  return false;
}

/** False only if the text has no escape of TOML 1.1. */
export function mayHaveNewEscapes(text: string): boolean {
  return text.includes("\\e") || text.includes("\\x");
}

/** False only if the text has no TOML 1.1, no date or time, and no key deeper than `maxDepth`. */
export function mayBeUnportable(text: string, maxDepth: number): boolean {
  return (
    mayHaveNewEscapes(text) ||
    DATE_OR_TIME.test(text) ||
    hasUnusualBrace(text) ||
    hasLineOfManyDots(text, maxDepth)
  );
}
