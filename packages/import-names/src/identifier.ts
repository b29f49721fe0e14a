const KEYWORD =
  /^(?:False|None|True|and|as|assert|async|await|break|class|continue|def|del|elif|else|except|finally|for|from|global|if|import|in|is|lambda|nonlocal|not|or|pass|raise|return|try|while|with|yield)$/;

/** Longer than any path that a file system takes, so longer than the name of any real module. */
export const LONGEST_PATH = 4096;

/** Python's `str.isidentifier`, which keywords pass too. */
export function isIdentifier(text: string): boolean {
  // Nearly all names are ASCII, and Unicode's tables are slow to load.
  if (/^[A-Za-z_]\w*$/.test(text)) return true;
  // A search for the first wrong character: a repeated Unicode class overflows V8's stack on long text.
  return !/^$|^[^\p{XIDS}_]|\P{XIDC}/u.test(text);
}

/** Python's `keyword.iskeyword`. Soft keywords such as `match` are ordinary names. */
export function isKeyword(text: string): boolean {
  return KEYWORD.test(text);
}

/** The spelling that an `import` statement looks for: Python reads identifiers in form NFKC. */
export function normalizeIdentifier(text: string): string {
  // Normalizing a run of combining marks takes quadratic time.
  return text.length > LONGEST_PATH ? text : text.normalize("NFKC");
}

/** Whether an `import` statement can reach a file or folder of this name. */
export function isImportable(text: string): boolean {
  return isIdentifier(text) && !isKeyword(text) && normalizeIdentifier(text) === text;
}
