import { readFileSync } from "node:fs";
import { formatCoreMetadata, parseCoreMetadata } from "@pymeta/core-metadata-parse";
import { mergeDynamic } from "@pymeta/dynamic-merge";
import { compareProjectToMetadata, parsePyproject, projectToCoreMetadata } from "@pymeta/pyproject";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anyToml } from "../../packages/pyproject/src/toml.fixtures.js";
import { expectAgreement } from "./differences.js";
import { findFiles } from "./files.js";
import { EXAMPLES, example, FREE_EXAMPLES, WITH_MODULES } from "./pyproject.fixtures.js";
import { askPython } from "./python.js";

const ask = (name, calls) => askPython(`pyproject_peer.${name}`, calls);
const projectOf = (files) => parsePyproject(files["pyproject.toml"]).value?.project;
const mapOf = (files) => new Map(Object.entries(files));

/** A real project, with a stand-in for each file that it names. */
function withStandIns(path) {
  const files = { "pyproject.toml": readFileSync(path, "utf8") };
  const { readme, license, "license-files": patterns = [] } = projectOf(files) ?? {};
  const matches = patterns.map((one) => one.replace(/\*+|\?/g, "x").replace(/\[(.).*?\]/g, "$1"));
  for (const name of [readme?.file ?? readme, license?.file, ...matches]) {
    if (typeof name === "string") files[name] ??= "Some text\n\nand more.\n";
  }
  return { path, files };
}

/** Our METADATA for a project, or the codes of its errors. A dynamic version is 1.0. */
function predict(files) {
  const parsed = parsePyproject(files["pyproject.toml"]);
  let { project } = parsed.value;
  if (project.dynamic?.includes("version"))
    project = mergeDynamic(project, { version: "1.0" }).value;
  const converted = projectToCoreMetadata(project, { files: mapOf(files) });
  const errors = [...parsed.diagnostics, ...converted.diagnostics].filter(
    ({ severity }) => severity === "error",
  );
  if (errors.length > 0) return { errors: [...new Set(errors.map(({ code }) => code))] };
  return { text: formatCoreMetadata(converted.value).value };
}

function meanings(texts) {
  return ask(
    "meaning",
    texts.map((text) => [text]),
  );
}

const FIELD_KEYS = `name version summary description description_content_type keywords author
  author_email maintainer maintainer_email license license_expression license_files classifiers
  requires_python requires_dist provides_extra project_urls import_names import_namespaces`.split(
  /\s+/,
);

/** One comparison for each input, of the field that it names, or of whether the project is valid. */
function compareWithPeer(inputs) {
  const projects = [...new Set(inputs.map(({ files }) => files))];
  const tables = projects.map(projectOf);
  const predictions = projects.map(predict);
  const ours = meanings(predictions.map(({ text = "" }) => text));
  const theirs = ask(
    "convert",
    projects.map((files) => [files]),
  );
  return inputs.map((input) => {
    const index = projects.indexOf(input.files);
    const { errors } = predictions[index];
    const { ok, value, error } = theirs[index];
    const shown = { key: input.key, path: input.path, project: tables[index], errors, error };
    if (input.key === "valid") return { input: shown, ours: !errors, theirs: ok };
    const both = ok && !errors;
    return {
      input: shown,
      ours: both && ours[index].value[input.key],
      theirs: both && value[input.key],
    };
  });
}

const onlyError =
  (code) =>
  ({ input, theirs }) =>
    input.key === "valid" && theirs && input.errors?.join() === code;
const peerSays =
  (pattern) =>
  ({ input, ours }) =>
    input.key === "valid" && ours && pattern.test(input.error);

const KNOWN = [
  {
    rule: "pyproject-toml/people-fields",
    why: 'pyproject-metadata gives an address with no name the name "Unknown"',
    example: { key: "author_email", ...example('authors = [{ email = "a@example.com" }]') },
    explains: ({ input, ours, theirs }) =>
      input.key === "author_email" &&
      ours
        .map(([name, email]) => [name || "Unknown", email])
        .sort()
        .join() === theirs.toSorted().join(),
  },
  {
    rule: "pyproject-toml/license-classifiers",
    why: "pyproject-metadata refuses a License classifier beside an expression, as it may",
    example: {
      key: "valid",
      ...example('license = "MIT"\nclassifiers = ["License :: OSI Approved"]'),
    },
    explains: peerSays(/not compatible with 'License ::' classifiers/),
  },
  {
    rule: "pyproject-toml/people-email",
    why: "pyproject-metadata does not check addresses",
    example: { key: "valid", ...example('authors = [{ email = "<a@example.com>" }]') },
    explains: onlyError("pyproject/invalid-email"),
  },
  {
    rule: "pyproject-toml/license-validated",
    why: "pyproject-metadata does not check the expression",
    example: { key: "valid", ...example('license = "LICENSE"') },
    explains: onlyError("spdx/unknown-license"),
  },
  {
    rule: "pyproject-toml/license-validated",
    why: "pyproject-metadata does not normalize the expression's case",
    example: { key: "license_expression", ...example('license = "mit"') },
    explains: ({ input, ours, theirs }) =>
      input.key === "license_expression" && ours.toLowerCase() === theirs.toLowerCase(),
  },
  {
    rule: "pyproject-toml/license-file-exists",
    why: "pyproject-metadata lists the file of the legacy table by its absolute path, or not at all",
    example: { key: "license_files", ...example('license = { file = "TERMS" }', { TERMS: "a" }) },
    explains: ({ input, ours, theirs }) =>
      input.key === "license_files" &&
      (!theirs || (theirs[0].startsWith("/") && theirs[0].endsWith(ours[0]))) &&
      ours.length === 1 &&
      input.project.license?.file?.endsWith(ours[0]),
  },
  {
    rule: "pyproject-toml/people-name",
    why: "pyproject-metadata passes on a name with a comma, which then reads as two",
    example: { key: "author", ...example('authors = [{ name = "Reed, Ltd." }]') },
    explains: ({ input, ours, theirs }) =>
      input.key === "author" && ours?.includes(",") && ours.replaceAll('"', "") === theirs,
  },
];

test("projects give the metadata that pyproject-metadata gives", async () => {
  const projects = [
    ...Object.values({ ...EXAMPLES, ...FREE_EXAMPLES, WITH_MODULES }).map((files) => ({ files })),
    ...findFiles(/\.toml$/)
      .map(withStandIns)
      .filter(({ files }) => projectOf(files)),
  ];
  const inputs = projects.flatMap((one) =>
    ["valid", ...FIELD_KEYS].map((key) => ({ ...one, key })),
  );
  await expectAgreement(inputs, compareWithPeer, KNOWN);
});

test("real and generated files pass without a word on their syntax exactly when tomllib reads them", async () => {
  const damaged = fc.tuple(anyToml, fc.nat()).map(([text, at]) => {
    const cut = at % (text.length + 1);
    return (text.slice(0, cut) + text.slice(cut + 1)).toWellFormed();
  });
  const texts = [
    ...findFiles(/\.toml$/).map((path) => readFileSync(path, "utf8")),
    ...fc.sample(anyToml, 2000),
    ...fc.sample(damaged, 4000),
  ];
  await expectAgreement(texts, (inputs) =>
    ask(
      "is_toml",
      inputs.map((text) => [text]),
    ).map(({ value }, index) => ({
      input: inputs[index],
      ours: !parsePyproject(inputs[index]).diagnostics.some(({ code }) => code.startsWith("toml/")),
      theirs: value,
    })),
  );
});

function build(backend, projects) {
  const module = { "src/reedbed/__init__.py": "" };
  return ask(
    "build",
    projects.map((files) => [backend, { ...files, ...module }]),
  ).map((answer) => {
    expect(answer.error).toBeUndefined();
    return answer.value;
  });
}

const BACKENDS = ["hatchling.build", "flit_core.buildapi", "setuptools.build_meta"];

test.each(BACKENDS)("the wheels of %s have the metadata that we predict", (backend) => {
  const examples = backend.startsWith("setuptools") ? EXAMPLES : { ...EXAMPLES, WITH_MODULES };
  const projects = Object.values(examples);
  const built = meanings(build(backend, projects));
  const predicted = meanings(projects.map((files) => predict(files).text));
  Object.keys(examples).forEach((name, index) => {
    // setuptools marks License-File as dynamic, and flit-core finds the module by itself.
    const { dynamic, ...fields } = built[index].value;
    if (backend.startsWith("flit") && name !== "WITH_MODULES") delete fields.import_names;
    expect.soft(fields, name).toEqual(predicted[index].value);
  });
});

test.each(BACKENDS)("the wheels of %s carry all that their projects declare", (backend) => {
  const projects = Object.values({ ...EXAMPLES, ...FREE_EXAMPLES });
  build(backend, projects).forEach((text, index) => {
    const files = projects[index];
    const metadata = parseCoreMetadata(text).value;
    const { diagnostics } = compareProjectToMetadata(projectOf(files), metadata, {
      files: mapOf(files),
    });
    expect.soft(diagnostics, text).toEqual([]);
  });
});
