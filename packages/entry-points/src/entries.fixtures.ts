import fc from "fast-check";

const awkward = fc.constantFrom(..."=[]#;:. -%\t\n\r\v\x1c\x1f\x85\u2028\u00a0\ufeffé", "\ud800");

/** Mostly one of the valid strings as it is; sometimes with an awkward character put in. */
const nearly = (...valid) =>
  fc.oneof(
    { weight: 4, arbitrary: fc.constantFrom(...valid) },
    fc
      .tuple(fc.constantFrom(...valid), fc.nat(8), awkward)
      .map(([text, at, character]) => text.slice(0, at) + character + text.slice(at)),
  );

/** Lists of entry points, valid and nearly so. */
export const entryPointLists = fc.array(
  fc.record({
    group: nearly("console_scripts", "fern.styles", "__proto__", "g"),
    name: nearly("a", "A", "fern-2", "constructor", "10", "2"),
    value: nearly("m:f", "m.n:C.f", "m", "m : f[ x , y ]"),
  }),
  { minLength: 1, maxLength: 3 },
);
