import { readFileSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { Ajv2020 } from "ajv/dist/2020.js";
import { describe, expect, test } from "vitest";
import { listJsonFiles, loadSuite, SUITE_ROOT, specOf } from "./suite.js";

const { specs, operations, cases } = loadSuite();
const rules = specs.flatMap((spec) => spec.rules);
const ajv = new Ajv2020({ validateFormats: false, strictTypes: false, strictTuples: false });
const read = (file) => JSON.parse(readFileSync(file, "utf8"));
const ids = (items) => items.map((item) => item.id);
const repeats = (values) => values.filter((value, index) => values.indexOf(value) !== index);

describe.each(["cases", "rules", "operations"])("the schema of %s", (kind) => {
  const validate = ajv.compile(read(join(SUITE_ROOT, "schema", `${kind}.schema.json`)));
  for (const file of listJsonFiles(join(SUITE_ROOT, kind))) {
    test(relative(SUITE_ROOT, file), () => {
      validate(read(file));
      expect(validate.errors).toBeNull();
    });
  }
});

test("ids and operation names are unique", () => {
  expect(repeats(ids(cases))).toEqual([]);
  expect(repeats(ids(rules))).toEqual([]);
  expect(repeats(operations.map((operation) => operation.name))).toEqual([]);
});

test("no two cases ask the same question and want the same answer", () => {
  const keys = cases.map((one) => JSON.stringify([one.operation, one.role, one.input, one.accept]));
  expect(repeats(keys)).toEqual([]);
});

test("each case lies in the folder of its spec", () => {
  const strays = listJsonFiles(join(SUITE_ROOT, "cases")).flatMap((file) =>
    ids(read(file).cases).filter((id) => specOf(id) !== basename(dirname(file))),
  );
  expect(strays).toEqual([]);
});

test("each input fits the schema of its operation", () => {
  const schemas = new Map(operations.map(({ name, input }) => [name, ajv.compile(input)]));
  expect(ids(cases.filter((one) => !schemas.get(one.operation)?.(one.input)))).toEqual([]);
});

test("each operation has a case", () => {
  const used = new Set(cases.map((one) => one.operation));
  expect(operations.map(({ name }) => name).filter((name) => !used.has(name))).toEqual([]);
});

test("each case can fail", () => {
  const open = (one, ok) =>
    one.accept.some((outcome) => outcome.ok === ok && !("value" in outcome) && !outcome.warns);
  expect(ids(cases.filter((one) => open(one, true) && open(one, false)))).toEqual([]);
});

describe.each(specs)("$id", (spec) => {
  const own = cases.filter((one) => specOf(one.id) === spec.id);
  const casesOf = (rule) => own.filter((one) => one.rule === rule.id);

  test("each case names one of its rules", () => {
    expect(ids(own.filter((one) => !ids(spec.rules).includes(one.rule)))).toEqual([]);
  });

  test("each rule has a case or says why it cannot, never both", () => {
    const wrong = spec.rules.filter((rule) => casesOf(rule).length > 0 === "untestable" in rule);
    expect(ids(wrong)).toEqual([]);
  });

  test("each rule has an accepting and a rejecting case or says why not, never both", () => {
    // For a question such as "does it match?", the answer no rejects as a refusal does.
    const rejects = (outcome) => !outcome.ok || outcome.value === false || outcome.warns;
    const twoSided = (rule) =>
      casesOf(rule).some((one) => one.accept.every(rejects)) &&
      casesOf(rule).some((one) => !one.accept.every(rejects));
    const wrong = spec.rules.filter(
      (rule) => !rule.untestable && twoSided(rule) === "oneSided" in rule,
    );
    expect(ids(wrong)).toEqual([]);
  });
});

test("each case belongs to a spec of the catalogue", () => {
  expect(ids(cases.filter((one) => !ids(specs).includes(specOf(one.id))))).toEqual([]);
});
