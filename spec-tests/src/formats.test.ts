// Users hold files and adapters like these samples of version 1. Never edit one: add another.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { command, makeFolder } from "./runner.fixtures.js";
import { loadCheck } from "./schemas.js";
import { SUITE_ROOT } from "./suite.js";

const FILES = {
  "rules/s.json": `{"formatVersion":1,"title":"S","rules":[{"id":"s/r","level":"must","statement":"R.","oneSided":"Why.",
    "source":"https://github.com/a/b/blob/0123456789012345678901234567890123456789/s.rst#r"}]}`,
  "operations/o.json": `{"formatVersion":1,"operations":[{"name":"o.do","summary":"Do.","input":{},"value":"V."}]}`,
  "cases/s/c.json": `{"formatVersion":1,"cases":[
    {"id":"s/a","description":"A.","rule":"s/r","level":"must","role":"consumer","operation":"o.do","input":{"n":1},
     "accept":[{"ok":true,"warns":true,"value":{"$has":{"k":{"$unordered":[{"$pattern":"x+"},{"$anyOf":[1,2]}]}}}}]},
    {"id":"s/b","description":"B.","rule":"s/r","level":"must","operation":"o.do","input":{"n":2},"accept":[{"ok":true}]},
    {"id":"s/c","description":"C.","rule":"s/r","level":"may","operation":"o.do","input":{"n":3},"accept":[{"ok":false}]},
    {"id":"s/d","description":"D.","rule":"s/r","level":"should","operation":"o.do","input":{"n":4},"accept":[{"ok":false}]}]}`,
  "known.json": `{"formatVersion":1,"failures":{"s/b":"Later."}}`,
};

const DIALOGUE = {
  '{"id":0,"operation":"hello","protocol":1}':
    '{"id":0,"protocol":1,"name":"old","version":"1","roles":["consumer"],"operations":["o.do"]}',
  '{"id":1,"operation":"o.do","role":"consumer","input":{"n":1}}':
    '{"id":1,"ok":true,"value":{"k":[2,"xx"],"more":0},"warnings":["w"]}',
  '{"id":2,"operation":"o.do","role":"consumer","input":{"n":2}}':
    '{"id":2,"ok":false,"error":"e","warnings":null}',
  '{"id":3,"operation":"o.do","role":"consumer","input":{"n":3}}': '{"id":3,"unsupported":"u"}',
  '{"id":4,"operation":"o.do","role":"consumer","input":{"n":4}}': '{"id":4,"crash":"c"}',
};

const REPORT = JSON.parse(`{"formatVersion":1,"ok":true,
  "implementation":{"name":"old","version":"1","roles":["consumer"],"operations":["o.do"]},
  "totals":{"pass":1,"fail":1,"unsupported":1,"crash":1,"timeout":0},
  "results":[{"id":"s/a","rule":"s/r","level":"must","status":"pass"},
    {"id":"s/b","rule":"s/r","level":"must","status":"fail","role":"consumer","input":{"n":2},"accept":[{"ok":true}],
     "actual":{"ok":false,"error":"e"},"known":"Later."},
    {"id":"s/c","rule":"s/r","level":"may","status":"unsupported","detail":"u"},
    {"id":"s/d","rule":"s/r","level":"should","status":"crash","detail":"c"}]}`);

test("a stored suite, adapter and known-failures file still give the stored report", async () => {
  const folder = makeFolder(FILES);
  const script = `require("readline").createInterface({ input: process.stdin })
    .on("line", (line) => console.log(${JSON.stringify(DIALOGUE)}[line] ?? process.exit(1)))`;
  const options = [
    "--suite",
    folder,
    "--known-failures",
    join(folder, "known.json"),
    "--format",
    "json",
  ];
  const { code, out } = await command(options, "--", process.execPath, "-e", script);
  expect(JSON.parse(out)).toMatchObject(REPORT);
  expect(code).toBe(0);
});

test("the tutorial in the docs is the real adapter, in 30 lines", () => {
  const read = (path) => readFileSync(join(SUITE_ROOT, path), "utf8");
  const tutorial = read("adapters/tutorial.py");
  expect(read("../docs/conformance.md")).toContain(tutorial);
  expect(tutorial.trimEnd().split("\n").length).toBeLessThanOrEqual(30);
});

test("the schemas admit the stored samples, and not just anything", () => {
  const [protocol, report] = [loadCheck("protocol"), loadCheck("report")];
  const lines = Object.entries(DIALOGUE).flat();
  expect(lines.filter((line) => protocol(JSON.parse(line)))).toEqual([]);
  expect(report(REPORT)).toBeUndefined();
  expect(protocol({ id: 1 })).toBeDefined();
  expect(report({ ...REPORT, results: [{ id: "s/a" }] })).toBeDefined();
});
