const LONGEST_QUOTE = 80;

/** Spells out every character that a terminal or a log would act on instead of showing. */
export function escapeControls(text: string): string {
  // Nearly all text is plain ASCII, and Unicode's tables are slow to load.
  if (!/[^ -~]/.test(text)) return text;
  // Controls, lone surrogates, line separators, and invisible characters that hide or reorder text.
  // The two joiners are left alone, as ordinary Persian and emoji need them.
  return text.replace(/(?![\u200c\u200d])[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, (character) => {
    const named = "\n\r\t".indexOf(character);
    return named < 0 ? `\\u{${character.codePointAt(0)?.toString(16)}}` : `\\${"nrt"[named]}`;
  });
}

/** A user's text as it stands in a message: in quotes, on one line, and cut when long. */
export function quote(text: string): string {
  const shown = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE - 3)}...` : text;
  const mark = shown.includes('"') && !shown.includes("'") ? "'" : '"';
  return mark + escapeControls(shown) + mark;
}
