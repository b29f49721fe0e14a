// Controls, invisible and unassigned characters, odd spaces, and the "##[" that CI systems obey
// anywhere in a line.
const UNSAFE = /(?! )[\p{C}\p{Z}]|#(?=#\w{0,20}\[)/gu;

/** Every UTF-16 unit of a text as a JSON escape. */
export function escapeUnits(text: string): string {
  return text.replace(
    /[\s\S]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Text that is inert in a terminal, a CI log and XML. JSON text stays JSON with the same value. */
export function escapeText(text: string): string {
  return text.replace(UNSAFE, escapeUnits);
}

/** Several lines made inert. The bar keeps any of them from starting a CI command. */
export function quoteLines(text: string): string {
  return text.split(/\r?\n/).map(escapeText).join("\n    | ");
}

/** The start of a text that may be too long to show. */
export function shorten(text: string, length: number): string {
  if (text.length <= length) return text;
  return `${text.slice(0, length)}... (${text.length - length} more characters)`;
}

/** A value as one inert line of JSON, cut short if it is very long. */
export function show(value: unknown, length: number = 2000): string {
  return escapeText(shorten(JSON.stringify(value), length));
}
