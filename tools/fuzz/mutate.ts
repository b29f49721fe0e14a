/** Gives a whole number below its argument. */
export type Random = (below: number) => number;

const LONGEST_INPUT = 16_384;

const TOKENS = [
  ..." \t\n\r\0\x1b\x7f\x85\u2028\u202e\ufeffé٣ſK😀()[]{}<>=!~*?.,;:@#%/\\\"'-_+|0",
  ...["\r\n", "\n ", "\n\n", "\n        ", '"""', "'''", "..", "../", "**", ".*", "===", "\\u001b"],
  ...[
    "\\ud800",
    "\\n",
    "__proto__",
    "constructor",
    "UNKNOWN",
    "9007199254740993",
    "null",
    "[]",
    "{}",
  ],
  ...[" and ", " or ", " not in ", " WITH ", "; private", "; extra == 'a'", "=?utf-8?q?=1b?="],
].map((token) => Buffer.from(token).toString("latin1"));

const BOUNDARIES = ["\0\0", "\xff\xff", "\0\0\0\0", "\xff\xff\xff\xff", "\xff\xff\xff\x7f", "7777"];

/** A generator that gives the same numbers for the same seed. */
export function seededRandom(seed: number): Random {
  let state = seed >>> 0;
  return (below: number): number => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

function mutateOnce(input: string, corpus: readonly string[], random: Random): string {
  const pick = (from: readonly string[]): string => from[random(from.length)] ?? "";
  const at = random(input.length + 1);
  const length = 1 + random(random(4) ? 4 : 40);
  const splice = (put: string, cut: number): string =>
    input.slice(0, at) + put + input.slice(at + cut);
  const overwrite = (put: string): string => splice(put, put.length);
  // Any other change would shift the offsets in an archive, and nothing behind it would be reached.
  const keepsLength = input.length > 100 && input.includes("\0\0") && random(8) > 0;
  switch (random(keepsLength ? 4 : 11)) {
    case 0:
      return overwrite(String.fromCharCode(random(256)));
    case 1:
      return overwrite(String.fromCharCode(input.charCodeAt(at) ^ (1 << random(8))));
    case 2:
      return overwrite(pick(keepsLength ? BOUNDARIES : TOKENS));
    case 3:
      return overwrite(pick(TOKENS));
    case 4:
      return splice("", random(20) ? length : input.length);
    case 5:
      return splice(input.slice(at, at + length).repeat(random(8) ? 1 : random(200)), 0);
    case 6:
      return splice(
        pick(corpus)
          .slice(random(input.length + 1))
          .slice(0, 4 * length),
        0,
      );
    case 7:
    case 8: {
      const lines = input.split("\n");
      lines.splice(random(lines.length + 1), random(2), pick(pick(corpus).split("\n")));
      return lines.join("\n");
    }
    default:
      return splice(pick(TOKENS), 0);
  }
}

/** One of the corpus, a string of bytes, with one to four changes. */
export function mutate(corpus: readonly string[], random: Random): string {
  let input = corpus[random(corpus.length)] ?? "";
  for (let left = random(2) ? 1 : 1 + random(4); left > 0; left--) {
    input = mutateOnce(input, corpus, random);
  }
  return input.slice(0, LONGEST_INPUT);
}
