import { parseSdistFilename, parseWheelFilename } from "@pymeta/distribution";
import { expandTags } from "@pymeta/distribution/internal";
import { isValidName } from "@pymeta/name-normalization";
import fc from "fast-check";
import { test } from "vitest";
import { expectAgreement } from "./differences.js";
import { askPython } from "./python.js";

const name = fc.oneof(
  fc.constantFrom("fern", "tree_fern", "Tree.Fern", "f2"),
  fc.string({ unit: fc.constantFrom(..."abC12_.-é"), maxLength: 5 }),
);
const version = fc.constantFrom(
  "1",
  "1.0",
  "01.2",
  "1!2.0",
  "1.0rc1",
  "1.0.RC_1",
  "v3",
  "1.0+a_b.1",
  "1.0.post2.dev3",
  "1.0-1",
  "1.0-beta",
  "1_0",
  "main",
  "",
);
const tags = (...good) =>
  fc.constantFrom(...good, ...good, ...good, "", `${good[0]}.`, `${good[0]} x`);

const against = (target, read) => (inputs) =>
  askPython(
    `distribution_peer.${target}`,
    inputs.map((input) => [input]),
  ).map((answer, index) => ({
    input: inputs[index],
    ours: read(inputs[index]) ?? null,
    theirs: answer.ok ? answer.value : null,
  }));

const errorsOf = (result) => [
  ...new Set(result.diagnostics.filter((one) => one.severity === "error").map((one) => one.code)),
];

test("packaging takes wheel names apart alike", async () => {
  const build = fc.constantFrom([], [], [], ["1"], ["02b_c"], ["b1"], [""]);
  const parts = fc.tuple(
    name,
    version,
    build,
    tags("py3", "py2.py3", "CP312"),
    tags("none", "abi3"),
    tags("any", "win32.linux_x86_64"),
  );
  const read = (filename) => {
    const { value } = parseWheelFilename(filename);
    const [, number, rest] = /^(\d+)(.*)/.exec(value?.build ?? "") ?? [];
    return (
      value && {
        name: value.name,
        version: value.version,
        build: number ? [Number(number), rest] : [],
        tags: expandTags(value).sort(),
      }
    );
  };
  const onlyBad = (input) => errorsOf(parseWheelFilename(input));
  await expectAgreement(
    fc.sample(parts, 10_000).map((one) => `${one.flat().join("-")}.whl`),
    against("wheel_filename", read),
    [
      {
        rule: "binary-distribution-format/file-name",
        why: "packaging takes what is no project name, such as one that ends in a period.",
        example: "fern.-1-py3-none-any.whl",
        explains: ({ input, theirs }) => theirs !== null && !isValidName(input.split("-")[0]),
      },
      {
        rule: "binary-distribution-format/file-name",
        why: "packaging takes a tag with a space in it.",
        example: "fern-1-py3-none-any x.whl",
        explains: ({ input, theirs }) =>
          theirs !== null &&
          input.includes(" ") &&
          String(onlyBad(input)) === "filename/invalid-tag",
      },
      {
        rule: "binary-distribution-format/normalized-file-name",
        why: "packaging refuses two underscores in a row, though normalizing is only a SHOULD.",
        example: "a__b-1-py3-none-any.whl",
        explains: ({ input, theirs }) => theirs === null && input.split("-")[0].includes("__"),
      },
    ],
  );
});

test("packaging takes sdist names apart alike", async () => {
  const parts = fc.tuple(name, version, fc.constantFrom(".tar.gz", ".tar.gz", ".zip", ".gz"));
  await expectAgreement(
    fc.sample(parts, 10_000).map(([first, second, extension]) => `${first}-${second}${extension}`),
    against("sdist_filename", (filename) => parseSdistFilename(filename).value),
    [
      {
        rule: "source-distribution-format/one-hyphen",
        why: "packaging splits at the last hyphen, even where the version has one.",
        example: "fern-3.4-1.tar.gz",
        explains: ({ input }) => /-v?\d[^-]*-[^-]*$/.test(input),
      },
      {
        rule: "source-distribution-format/file-name",
        why: "packaging does not check the project's name.",
        example: "fern.-1.tar.gz",
        explains: ({ input, ours }) =>
          ours === null && !isValidName(input.slice(0, input.lastIndexOf("-"))),
      },
    ],
  );
});
