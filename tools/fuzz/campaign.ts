import { mutate, type Random } from "./mutate.js";
import { HANG, type Runner } from "./runner.js";

/** A kind of fault, with the smallest input found to show it, as a string of bytes. */
export interface Finding {
  target: string;
  fault: string;
  input: string;
}

const LARGEST_CORPUS = 3000;

/** Cuts ever smaller pieces out of an input, for as long as the fault stays the same. */
export async function shrink(runner: Runner, { target, fault, input }: Finding): Promise<Finding> {
  let smallest = input;
  let tries = fault === HANG ? 8 : 3000;
  for (let size = Math.ceil(input.length / 2); size > 0; size >>= 1) {
    for (let at = 0; at < smallest.length && tries-- > 0; ) {
      const shorter = smallest.slice(0, at) + smallest.slice(at + size);
      const [outcome] = await runner.run({ target, inputs: [shorter] });
      if (outcome?.fault === fault) smallest = shorter;
      else at += size;
    }
  }
  return { target, fault, input: smallest };
}

/** The fuzzing of one target. An input that draws a new mix of codes joins the corpus. */
export class Campaign {
  count = 0;
  private readonly known = new Set<string>();

  constructor(
    readonly target: string,
    private readonly corpus: string[],
    private readonly random: Random,
  ) {}

  /** Tries so many mutated inputs, and returns the kinds of fault that are new, shrunk. */
  async advance(runner: Runner, count: number): Promise<Finding[]> {
    const { target, corpus, known } = this;
    const inputs = Array.from({ length: count }, () => mutate(corpus, this.random));
    const findings: Finding[] = [];
    for (const [index, { fault, codes }] of (await runner.run({ target, inputs })).entries()) {
      const input = inputs[index] as string;
      const kind = fault ?? codes;
      if (kind === undefined) continue;
      this.count++;
      if (known.has(kind)) continue;
      known.add(kind);
      if (fault) findings.push(await shrink(runner, { target, fault, input }));
      else if (corpus.length < LARGEST_CORPUS) corpus.push(input);
    }
    return findings;
  }
}
