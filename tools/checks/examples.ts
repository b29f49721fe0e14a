/** A program in a README, with what the README says that it prints. */
export interface Example {
  code: string;
  /** Absent when no block of text follows the program. */
  output: string | undefined;
}

/** The `js` blocks of a Markdown page. */
export function findExamples(markdown: string): Example[] {
  const blocks = Array.from(markdown.matchAll(/^```(\w*)\n(.*?)^```$/gms));
  return blocks.flatMap(([, language, code = ""], index) => {
    const [, nextLanguage, output] = blocks[index + 1] ?? [];
    return language === "js"
      ? [{ code, output: nextLanguage === "text" ? output : undefined }]
      : [];
  });
}
