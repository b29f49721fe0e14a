import fc from "fast-check";

export const include = (name) => ({ "include-group": name });

const NAMES = ["test", "Docs", "type_check", "a.b", "constructor", "7"];
const requirements = fc.constantFrom("moss", "fern>=1.0", "Fern [x] <2 ; os_name=='nt'");
const respell = (name) => fc.constantFrom(name, name.toUpperCase(), name.replace(/[._]/, "-"));

/** Valid tables: a group includes only those after it, so there is no cycle. */
export const validTables = fc.shuffledSubarray(NAMES, { minLength: 1 }).chain((names) =>
  fc
    .tuple(
      ...names.map((_, index) => {
        const includes = names.slice(index + 1).map((name) => respell(name).map(include));
        return fc.array(fc.oneof(requirements, ...includes), { maxLength: 4 });
      }),
    )
    .map((groups) => Object.fromEntries(names.map((name, index) => [name, groups[index]]))),
);

const anyName = fc.constantFrom(...NAMES, "TEST", "a-b");
const fault = fc.constantFrom("fern 1", "", 3, ["a"], {}, include(1), { ...include("test"), x: 1 });

/** Tables that may have cycles, duplicates, missing groups and bad entries. */
export const nearlyValidTables = fc.dictionary(
  anyName,
  fc.oneof(
    {
      weight: 12,
      arbitrary: fc.array(
        fc.oneof(
          { weight: 10, arbitrary: requirements },
          { weight: 4, arbitrary: anyName.map(include) },
          { weight: 1, arbitrary: fault },
        ),
        { maxLength: 3 },
      ),
    },
    { weight: 1, arbitrary: fc.constantFrom("moss", 1, include("test")) },
  ),
  { minKeys: 1, maxKeys: 5 },
);
