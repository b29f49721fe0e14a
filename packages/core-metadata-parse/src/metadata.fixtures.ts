import fc from "fast-check";
import { FIELDS } from "./fields.js";

const awkward = [..."a Z:|,;\"'\\=é€🌿\t\f\0\u0085\u2028", "From ", "Name: x", "        "];
const text = (extra) => fc.string({ unit: fc.constantFrom(...awkward, ...extra) });
const line = text([]).map((value) => value.trim());
const item = line.map((value) => value.replaceAll(",", "").trim()).filter(Boolean);
const lines = text(["\n", "\n\n", "\n|", "\n "]);
const some = (arbitrary) => fc.array(arbitrary, { minLength: 1, maxLength: 3 });

const special = {
  description: lines.filter((value) => value.trim() !== "" || value === ""),
  license: lines.map((value) => value.trim()),
  keywords: fc.array(item, { maxLength: 3 }),
  importNames: fc.array(item, { maxLength: 3 }),
  projectUrls: fc.uniqueArray(fc.record({ label: item, url: line }, { noNullPrototype: true }), {
    minLength: 1,
    maxLength: 3,
    selector: ({ label }) => label,
  }),
};

const unparsed = fc
  .tuple(fc.constantFrom("x-origin", "__proto__", "constructor", "from"), some(line))
  .map(([name, values]) => values.map((value) => ({ name, value })));

/** Any metadata that both the header form and the JSON form can hold, valid or not. */
export const anyMetadata = fc.record(
  {
    ...Object.fromEntries(
      FIELDS.map(({ key, multiple }) => [key, special[key] ?? (multiple ? some(line) : line)]),
    ),
    unparsed,
  },
  { requiredKeys: ["metadataVersion", "name", "version"], noNullPrototype: true },
);

/** Text made of the pieces of a metadata file, in any order. */
export const headerSoup = fc
  .string({
    maxLength: 30,
    size: "max",
    unit: fc.constantFrom(
      ...["\nName: a", "\nname:b", "\nLicense: ", "\nDescription:", "\nKeywords: ", "\nX-Y: "],
      ...["\nProject-URL: ", "\nImport-Name:", "\nClassifier: ", "\nFrom ", "\n:", "\r\n ", "\r "],
      ...["\n        ", "\n       |", "\n\t", "\n\n", " ", ",", "|", "é", "word", ":"],
    ),
  })
  .map((rest) => `Metadata-Version: 2.4${rest}`);
