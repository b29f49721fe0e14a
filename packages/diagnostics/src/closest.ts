/** Edits between two words, a swap of neighbours counting as one. Gives up once past `limit`. */
function distance(a: string, b: string, limit: number): number {
  if (Math.abs(a.length - b.length) > limit) return Infinity;
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    let least = i;
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const edits = Math.min(
        (previous[j] as number) + 1,
        (row[j - 1] as number) + 1,
        (previous[j - 1] as number) + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? (older[j - 2] as number) + 1 : Infinity,
      );
      row.push(edits);
      if (edits < least) least = edits;
    }
    if (least > limit) return Infinity;
    older = previous;
    previous = row;
  }
  return previous[b.length] as number;
}

/** The candidate that `word` most likely misspells, whatever the letter case, if one is near enough. */
export function closest(word: string, candidates: Iterable<string>): string | undefined {
  // The search is quadratic in the word's length, and nobody mistypes one this long.
  if (word.length > 255) return undefined;
  const lower = word.toLowerCase();
  let limit = Math.min(3, Math.floor(word.length / 3));
  let best: string | undefined;
  for (const candidate of candidates) {
    const edits = distance(lower, candidate.toLowerCase(), limit);
    if (edits > limit) continue;
    best = candidate;
    limit = edits - 1;
  }
  return best;
}
