/** A Markdown table. */
export function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  return [head, head.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.join(" | ")} |`)
    .join("\n");
}

/** A number to three significant digits, or in full if it is a count. */
export function figure(value: number, isCount = false): string {
  return value.toLocaleString("en-US", isCount ? {} : { maximumSignificantDigits: 3 });
}
