import { isDeepStrictEqual } from "node:util";
import { expect } from "vitest";
import { loadSuite } from "../../spec-tests/src/suite.js";

/** One input, with our result and the peer's in a common shape. */
export interface Comparison<Input, Output> {
  input: Input;
  ours: Output;
  theirs: Output;
}

/** A way in which a peer differs from us, with the rule that puts us in the right. */
export interface KnownDifference<Input, Output> {
  /** The id of a rule in `spec-tests/rules`. */
  rule: string;
  why: string;
  /** An input that shows the difference. The entry fails once the peer agrees with us on it. */
  example: Input;
  /** Recognizes this difference, and no other. */
  explains: (comparison: Comparison<Input, Output>) => boolean;
}

/** Fails on each difference that the list does not explain, and on each entry that no longer holds. */
export async function expectAgreement<Input, Output>(
  inputs: readonly Input[],
  compare: (inputs: Input[]) => Comparison<Input, Output>[] | Promise<Comparison<Input, Output>[]>,
  known: readonly KnownDifference<Input, Output>[] = [],
): Promise<void> {
  expect(inputs.length, "there is nothing to compare").toBeGreaterThan(0);
  const comparisons = await compare([...known.map((entry) => entry.example), ...inputs]);
  expect(comparisons).toHaveLength(known.length + inputs.length);
  const differs = (one: Comparison<Input, Output>): boolean =>
    !isDeepStrictEqual(one.ours, one.theirs);

  const rules = loadSuite().specs.flatMap((spec) => spec.rules.map((rule) => rule.id));
  known.forEach((entry, index) => {
    const shown = comparisons[index] as Comparison<Input, Output>;
    expect(rules.includes(entry.rule), `there is no rule ${entry.rule}`).toBe(true);
    expect(differs(shown) && entry.explains(shown), `no longer so: ${entry.why}`).toBe(true);
  });

  const unexplained = comparisons.filter(
    (one) => differs(one) && !known.some((entry) => entry.explains(one)),
  );
  expect(unexplained.slice(0, 10), `${unexplained.length} unexplained differences`).toEqual([]);
}
