import fc from "fast-check";

// A small alphabet without capitals or accents, so that patterns often match, on any file system.
const names = fc.oneof(
  { weight: 3, arbitrary: fc.constantFrom("a", "b", "ab", ".a", "[a]") },
  fc
    .string({
      unit: fc.constantFrom("a", "b", "0", "-", ".", " ", "ж", "𠮷"),
      minLength: 1,
      maxLength: 3,
    })
    .filter((name) => !/[. ]$/.test(name)),
);

/** The files of a tree: no path is also the directory of another. */
export const trees = fc
  .uniqueArray(
    fc.array(names, { minLength: 1, maxLength: 4 }).map((parts) => parts.join("/")),
    { minLength: 10, maxLength: 40, size: "max" },
  )
  .map((paths) => paths.filter((path) => !paths.some((other) => other.startsWith(`${path}/`))));

const brackets = fc
  .string({
    unit: fc.constantFrom("a", "b", "0", "-", "-", ".", " ", "ж", "𠮷"),
    minLength: 1,
    maxLength: 5,
  })
  .map((members) => `[${members}]`);

const pieces = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom("*", "*", "*", "?", "a", "b", ".", "-", "𠮷") },
  brackets,
);

const segments = fc.oneof(
  fc.constantFrom("**", "**", "*", "*", "a", "b", "."),
  fc.string({ unit: pieces, minLength: 1, maxLength: 3 }),
);

/** Patterns for those trees, most of them valid. */
export const patterns = fc
  .tuple(fc.array(segments, { minLength: 1, maxLength: 4 }), fc.constantFrom("/", "/", "/", "//"))
  .map(([parts, delimiter]) => parts.join(delimiter));
