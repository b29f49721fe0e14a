/** V8's own search is linear only for a part up to this long. */
const LONGEST_NATIVE = 250;

/** Whether a text holds a part, in linear time: the search of Knuth, Morris and Pratt. */
export function contains(text: string, part: string): boolean {
  if (part.length <= LONGEST_NATIVE) return text.includes(part);
  // For each length of a match, the longest shorter match that it ends with.
  const fallback = new Int32Array(part.length + 1);
  const advance = (matched: number, code: number): number => {
    let length = matched;
    while (length > 0 && part.charCodeAt(length) !== code) length = fallback[length] as number;
    return part.charCodeAt(length) === code ? length + 1 : 0;
  };
  for (let at = 1; at < part.length; at++) {
    fallback[at + 1] = advance(fallback[at] as number, part.charCodeAt(at));
  }
  let matched = 0;
  for (let at = 0; at < text.length && matched < part.length; at++) {
    matched = advance(matched, text.charCodeAt(at));
  }
  return matched === part.length;
}
