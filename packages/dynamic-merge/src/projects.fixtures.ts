import { parseCoreMetadata } from "@pymeta/core-metadata-parse";
import fc from "fast-check";

export const problems = ({ diagnostics }) => diagnostics.map(({ code, path }) => [code, path]);

/** Metadata of quillfern 1.0 with these further header lines. */
export const metadata = (version, ...lines) =>
  parseCoreMetadata(
    [`Metadata-Version: ${version}`, "Name: quillfern", "Version: 1.0", ...lines, ""].join("\n"),
  ).value;

/** Every object and array in a value. */
export const objectsOf = (value) =>
  typeof value === "object" && value ? [value, ...Object.values(value).flatMap(objectsOf)] : [];

const word = fc.constantFrom("a", "b", "c", "d", "__proto__", "constructor");
const list = (spell) => fc.uniqueArray(word, { maxLength: 4 }).map((words) => words.map(spell));
// An entry's value follows from its name, so two generated tables never contradict each other.
const table = (spell) => list((name) => [name, spell(name)]).map(Object.fromEntries);
const tableOf = (values) =>
  fc
    .uniqueArray(fc.tuple(word, values), { selector: ([name]) => name, maxLength: 3 })
    .map(Object.fromEntries);
const requirements = list((name) => `p${name}p>=1`);
const people = list((name) => (name < "b" ? { name } : { name, email: `${name}@example.com` }));
const scripts = table((name) => `${name}:main`);

/** Values for any of the thirteen extensible keys. */
export const extensibleValues = fc.record(
  {
    authors: people,
    maintainers: people,
    classifiers: list((name) => `Topic :: ${name}`),
    dependencies: requirements,
    "entry-points": tableOf(scripts),
    scripts,
    "gui-scripts": scripts,
    "import-names": list((name) => name),
    "import-namespaces": list((name) => `ns_${name}`),
    keywords: list((name) => name),
    "license-files": list((name) => `${name}.txt`),
    "optional-dependencies": tableOf(requirements),
    urls: table((name) => `https://example.com/${name}`),
  },
  { requiredKeys: [], noNullPrototype: true },
);
