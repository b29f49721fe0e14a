import fc from "fast-check";

const word = fc.stringMatching(/^[a-z][a-z0-9]{0,5}$/);
const some = (item) => fc.uniqueArray(item, { minLength: 1, maxLength: 3 });
const tableOf = (key, value) =>
  fc.dictionary(key, value, { minKeys: 1, maxKeys: 3, noNullPrototype: true });

const TAILS = [
  "",
  ">=1.0",
  "[x] (>=1, <3)",
  "~=2.1; os_name == 'nt' or python_version < '3.12'",
  " @ https://example.com/a;b",
];
const NAMES = ["", " Sølvi", ", Ltd.", ' "B" C. \\', " (EU)"];

/** Values for each extensible key. Those with different prefixes have no entry in common. */
function entries(prefix) {
  const name = word.map((text) => prefix + text);
  const each = (shape) => some(name).chain((names) => fc.tuple(...names.map(shape)));
  const requirements = each((one) => fc.constantFrom(...TAILS).map((tail) => one + tail));
  const people = each((one) =>
    fc
      .constantFrom(...NAMES)
      .chain((rest) =>
        fc.constantFrom(
          { name: one + rest, email: `${one}@example.com` },
          { email: `${one}@example.com` },
          { name: one },
        ),
      ),
  );
  const references = tableOf(
    name,
    word.map((one) => `m${one}:main`),
  );
  return {
    authors: people,
    maintainers: people,
    keywords: each((one) => fc.constantFrom(one, `${one} é`)),
    classifiers: each((one) => fc.constant(`Topic :: ${one}`)),
    urls: tableOf(
      name,
      word.map((one) => `https://example.com/${one},a`),
    ),
    dependencies: requirements,
    "optional-dependencies": tableOf(fc.oneof(name, fc.constant("Shared_Extra")), requirements),
    "license-files": some(fc.constantFrom(`${prefix}A`, `${prefix}B*`, `legal/${prefix}?`)),
    "import-names": each((one) => fc.constantFrom(`n_${one}`, `n_${one}; private`)),
    "import-namespaces": each((one) => fc.constant(`s_${one}`)),
    scripts: references,
    "gui-scripts": references,
    "entry-points": tableOf(fc.constantFrom("marsh.plugins", "reeds"), references),
  };
}

/** Every file that a generated project can name. The added ones sort before the static ones. */
export const FILES = new Map([
  ["README.md", "# Roselière\n\nName: not a field\n"],
  ...["old", "new"].flatMap((prefix) =>
    [`${prefix}A`, `${prefix}B1`, `${prefix}B2`, `legal/${prefix}C`].map((path) => [path, "Terms"]),
  ),
]);

/** A valid `[project]` table with no dynamic key. */
export const anyProject = fc.record(
  {
    name: fc.constantFrom("reedbed", "Reed_Bed"),
    version: fc.constantFrom("1.0", "2!1.0-RC1+a"),
    description: fc.constantFrom("Reeds", "Reeds: 🌿, tall"),
    readme: fc.constantFrom("README.md", { text: "  a\n\nb", "content-type": "text/x-rst" }),
    "requires-python": fc.constantFrom(">=3.9", "~=3.10, !=3.11.*"),
    license: fc.constantFrom("MIT", "mit or (ISC and LicenseRef-A)"),
    ...entries("old"),
  },
  { requiredKeys: ["name", "version"], noNullPrototype: true },
);

/** What a build may add to such a project. */
export const anyAdditions = fc.record(entries("new"), { requiredKeys: [], noNullPrototype: true });
