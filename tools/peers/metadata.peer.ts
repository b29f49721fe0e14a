import { readFileSync } from "node:fs";
import {
  FIELDS,
  formatCoreMetadata,
  parseCoreMetadata,
  parsePeople,
} from "@pymeta/core-metadata-parse";
import {
  findField,
  formatPeople,
  isFreeText,
  normalizeLineEnds,
} from "@pymeta/core-metadata-parse/internal";
import { validateCoreMetadata } from "@pymeta/core-metadata-validate";
import { fromMetadataJson, toMetadataJson } from "@pymeta/metadata-json";
import fc from "fast-check";
import { expect, test } from "vitest";
import { splitMessage } from "../../packages/core-metadata-parse/src/headers.js";
import {
  anyMetadata,
  headerSoup,
} from "../../packages/core-metadata-parse/src/metadata.fixtures.js";
import { expectAgreement } from "./differences.js";
import { findFiles, METADATA_FILE } from "./files.js";
import { askPython } from "./python.js";

const files = findFiles(METADATA_FILE).map((path) => ({ path }));
const HEAD = "Metadata-Version: 2.4\nName: a\nVersion: 1\n";
const contentOf = ({ path, text }) => (path ? readFileSync(path) : text);
const ask = (name, inputs) =>
  askPython(
    `metadata_peer.${name}`,
    inputs.map((input) => [input]),
  );
const snake = (key) => key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

/** One comparison for each field of each file, so that a known difference excuses no other field. */
function fieldsOf(inputs) {
  const answers = ask("parse", inputs);
  return inputs.flatMap((input, index) => {
    const metadata = parseCoreMetadata(contentOf(input)).value;
    const { fields, unparsed } = answers[index].value;
    const urls = metadata.projectUrls?.map(({ label, url }) => [label, url]);
    const ours = { ...metadata, projectUrls: urls && Object.fromEntries(urls) };
    return FIELDS.map(({ key, header }) => ({
      input: { ...input, key },
      ours: ours[key],
      // packaging leaves a repeated field or label out altogether.
      theirs: fields[snake(key)] ?? (unparsed[header.toLowerCase()] && { unparsed: true }),
    }));
  });
}

const strings = (value, change) =>
  JSON.parse(JSON.stringify(value ?? null), (_, one) =>
    typeof one === "string" ? change(one) : one,
  );
const same = (a, b) => JSON.stringify(a ?? null) === JSON.stringify(b ?? null);
const example = (lines, key) => ({ text: HEAD + lines, key });

const READINGS = [
  {
    rule: "core-metadata/description-folding",
    why: "packaging leaves the folding in a Description or License",
    example: example("Description: a\n       |b\n", "description"),
    explains: ({ input, ours, theirs }) => {
      if (!isFreeText(input) || typeof theirs !== "string") return false;
      const folded = normalizeLineEnds(theirs).split("\n");
      const lines = ours?.split("\n") ?? [];
      const prefixes = folded.map((line, at) =>
        line.endsWith(lines[at]) ? line.slice(0, line.length - lines[at].length) : "?",
      );
      const [first, ...rest] = prefixes;
      return lines.length === folded.length && !first && rest.every((one) => /^\s+\|?$/.test(one));
    },
  },
  {
    rule: "core-metadata/trimmed-values",
    why: "packaging keeps CR in a body, and spaces after a value",
    example: example("Summary: a \n", "summary"),
    explains: ({ input, ours, theirs }) => {
      const isBody = input.key === "description" && ours?.trim();
      const tidy = (text) => (isBody ? normalizeLineEnds(text) : normalizeLineEnds(text).trim());
      return same(input.key === "description" ? (ours ?? "") : ours, strings(theirs, tidy));
    },
  },
  {
    rule: "core-metadata/keywords-commas",
    why: "packaging keeps empty keywords",
    example: example("Keywords: a,\n", "keywords"),
    explains: ({ input, ours, theirs }) =>
      input.key === "keywords" && Array.isArray(theirs) && same(ours, theirs.filter(Boolean)),
  },
  {
    rule: "core-metadata/single-use",
    why: "packaging gives no value at all for a repeated field or URL label",
    example: example("Summary: a\nSummary: b\n", "summary"),
    explains: ({ input, theirs }) => {
      const { projectUrls = [], unparsed = [] } = parseCoreMetadata(contentOf(input)).value;
      const repeats =
        input.key === "projectUrls"
          ? new Set(projectUrls.map(({ label }) => label)).size < projectUrls.length
          : unparsed.some(({ name }) => findField(name)?.key === input.key);
      return theirs?.unparsed === true && repeats;
    },
  },
];

async function expectSameFields(inputs) {
  const all = fieldsOf(inputs);
  const shown = READINGS.map(({ example }) =>
    fieldsOf([example]).find(({ input }) => input.key === example.key),
  );
  await expectAgreement(all, () => [...shown, ...all], READINGS);
}

test("real files read as in packaging", () => expectSameFields(files));

test("what we write reads the same in packaging", () => {
  const real = files.map((file) => parseCoreMetadata(contentOf(file)).value);
  // Python strips U+0085 from keywords and URLs as a space, and JavaScript does not.
  const generated = fc
    .sample(anyMetadata, 500)
    .map((one) => strings(one, (text) => text.replaceAll("\x85", "x")));
  return expectSameFields(
    [...real, ...generated].map((one) => ({ text: formatCoreMetadata(one).value })),
  );
});

test("real files survive the header form and the JSON form", () => {
  expect(files.length).toBeGreaterThan(0);
  for (const file of files) {
    const { ok, value } = parseCoreMetadata(contentOf(file));
    expect(ok, file.path).toBe(true);
    expect(parseCoreMetadata(formatCoreMetadata(value).value).value, file.path).toEqual(value);
    const json = toMetadataJson(value).value;
    expect(toMetadataJson(fromMetadataJson(JSON.stringify(json)).value).value).toEqual(json);
  }
});

test("generated text splits into the headers and the body that email.parser finds", () =>
  expectAgreement(
    fc.sample(headerSoup, 10_000),
    (texts) =>
      ask("split", texts).map(({ value }, index) => {
        const input = texts[index];
        const { headers, bodyStart } = splitMessage(input);
        const raw = ({ start, valueStart, end }) => [
          input.slice(start, valueStart - 1),
          input.slice(valueStart, end).trim(),
        ];
        return {
          input,
          ours: { headers: headers.map(raw), body: input.slice(bodyStart) },
          theirs: { ...value, headers: value.headers.map(([name, text]) => [name, text.trim()]) },
        };
      }),
    [
      {
        rule: "core-metadata/description-body",
        why: 'Python drops the empty line below a body that starts with "From "',
        example: `${HEAD}From a\n\nb`,
        explains: ({ ours, theirs }) =>
          same(
            { ...ours, body: ours.body.replace(/^(From [^\r\n]*(?:\r\n?|\n))(?:\r\n?|\n)/, "$1") },
            theirs,
          ),
      },
    ],
  ));

test("address lists that we write split the same in email.utils", () => {
  const name = fc.string({ unit: fc.constantFrom(..."aø,.;:@<>()\"\\'", "a b"), minLength: 1 });
  const people = fc.array(fc.record({ name, email: fc.constant("a@example.com") }), {
    minLength: 1,
  });
  return expectAgreement(fc.sample(people, 2000).map(formatPeople), (texts) =>
    ask("addresses", texts).map(({ value }, index) => ({
      input: texts[index],
      ours: parsePeople(texts[index]).value.map((person) => [person.name, person.email]),
      theirs: value,
    })),
  );
});

/** The codes of a role's errors in one field of a file. */
function errorsIn(input, role) {
  const parsed = parseCoreMetadata(contentOf(input), { role });
  const { diagnostics } = validateCoreMetadata(parsed.value, { role });
  const headerOf = ([key, index] = []) =>
    key === "unparsed"
      ? parsed.value.unparsed[index].name
      : FIELDS.find((one) => one.key === key)?.header;
  return [...parsed.diagnostics, ...diagnostics].map((found) => ({
    ...found,
    field: headerOf(found.path)?.toLowerCase() ?? "",
  }));
}

function verdictsOf(inputs) {
  const answers = ask("invalid_fields", inputs);
  return inputs.flatMap((input, index) => {
    const found = errorsIn(input, "publisher");
    const refused = found.filter(({ severity }) => severity === "error").map(({ field }) => field);
    return [...new Set([...refused, ...answers[index].value])].map((field) => ({
      input: { ...input, field, found: found.filter((one) => one.field === field) },
      ours: refused.includes(field),
      theirs: answers[index].value.includes(field),
    }));
  });
}

const stricter = (rule, why, lines, ...codes) => ({
  rule,
  why: `packaging accepts ${why}`,
  example: { text: HEAD + lines },
  explains: ({ input, ours }) =>
    ours &&
    input.found.every(({ code, severity }) => severity === "warning" || codes.includes(code)),
});

const VERDICTS = [
  stricter(
    "core-metadata/extra-clash",
    "extras that clash",
    "Provides-Extra: a\nProvides-Extra: a\n",
    "metadata/clashing-extras",
  ),
  stricter(
    "core-metadata/address-list",
    "any text as an address",
    "Author-email: a at b\n",
    "people/invalid-address",
  ),
  {
    rule: "core-metadata/placeholders",
    why: "packaging takes UNKNOWN for a value",
    example: { text: `${HEAD}Description-Content-Type: UNKNOWN\n` },
    explains: ({ input, theirs }) =>
      theirs && input.found.some(({ code }) => code === "metadata/placeholder"),
  },
];

test("a publisher refuses the fields of real files that packaging refuses", async () => {
  const clean = { input: "a file that both accept", ours: false, theirs: false };
  const all = [clean, ...verdictsOf(files)];
  const shown = VERDICTS.map(({ example }) => verdictsOf([example])[0]);
  await expectAgreement(all, () => [...shown, ...all], VERDICTS);
});

test("a consumer refuses only the versions and requirements that packaging refuses too", () => {
  const answers = ask("invalid_fields", files);
  files.forEach((file, index) => {
    for (const { code, severity, field } of errorsIn(file, "consumer")) {
      if (severity === "warning") continue;
      expect(code, file.path).toMatch(/^(?:version|specifier|requirement|marker)\//);
      expect(answers[index].value, file.path).toContain(field);
    }
  });
});
