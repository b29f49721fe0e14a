import type { WORKS } from "./works.js";

/**
 * An input that can be made any size, and a code that it must draw ("" for no error at all). In the
 * template, what stands between « and » is repeated, with its number for § and the next one for ¶.
 */
export type Shape = readonly [work: keyof typeof WORKS, template: string, code: string];

/** Parts the two inputs of a work that takes two. */
export const VERSUS = "\n=====\n";

const REPEATED = /«([^»]*)»/g;

/** Repeats each part so many times; one character, which is cheaper, ten times as often. */
export function expand(template: string, count: number): string {
  return template.replace(REPEATED, (_, part: string) => {
    if (!/[§¶]/.test(part)) return part.repeat(part.length === 1 ? 10 * count : count);
    const numbered = (_: unknown, at: number): string =>
      part.replaceAll("§", `${at}`).replaceAll("¶", `${at + 1}`);
    return Array.from({ length: count }, numbered).join("");
  });
}

/** Expands a template to just under so many bytes. */
export function fill(template: string, size: number): string {
  let count = 1000;
  let text = expand(template, count);
  // Numbers grow longer as they go, so the first estimate can be too high.
  do {
    count = Math.floor((count * size * 0.999) / Buffer.byteLength(text));
    text = expand(template, count);
  } while (Buffer.byteLength(text) > size || Buffer.byteLength(text) < 0.9 * size);
  return text;
}

/** A short name for a shape: its work, and its template from just before the first repeat. */
export function nameOf([work, template]: Shape): string {
  const from = Math.max(template.indexOf("«") - 24, 0);
  return `${work} ${JSON.stringify(template.slice(from)).slice(1, -1).replaceAll('\\"', '"')}`;
}
