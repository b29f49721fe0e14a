import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { adapter, command, makeFolder, makeSuite, reportOf, SOURCE } from "./runner.fixtures.js";
import { loadCheck } from "./schemas.js";
import { loadSuite } from "./suite.js";

const mixed = () =>
  makeSuite({ "s/a": {}, "s/ab": { level: "should" }, "s/c": { level: "practice" }, "d/e": {} });
const refusing = (...texts) =>
  adapter(`if (${JSON.stringify(texts)}.includes(text)) return say({ ok: false, error: "no" })`);

test("the text gives the input, both results and the rule", async () => {
  expect(await command("--suite", mixed(), refusing("a", "c"))).toEqual({
    code: 1,
    err: "",
    out: `FAIL s/a (must)
  case:     An echo.
  request:  text.echo, as consumer
  input:    {"text":"a"}
  expected: "a"
  actual:   a refusal: "no"
  rule:     s/echo: Say it back.
            ${SOURCE}

Passes of echo 1, as consumer
spec        must      should         may    practice unsupported
s            0/1         1/1           -         0/1           0
all          0/1         1/1           -         0/1           0

1 pass, 2 fail, 0 unsupported, 0 crash, 0 timeout
FAILED, with failures that count: 1
`,
  });
});

test.each([
  ["ab", [], 0],
  ["ab", ["--fail-on", "should"], 1],
  ["c", ["--fail-on", "may"], 0],
  ["e", [], 0],
  ["e", ["--drafts"], 1],
])("refusing %s with %j ends with %i", async (text, args, code) => {
  expect((await command("--suite", mixed(), args, refusing(text))).code).toBe(code);
});

test.each([
  [["--level", "must,practice"], "s/a s/c"],
  [["--id", "s/a"], "s/a"],
  [["--id", "*/a*", "--id", "s/c"], "s/a s/ab s/c"],
  [["--id", "s/a*", "--level", "should"], "s/ab"],
  [["--spec", "d", "--drafts"], "d/e"],
])("%j selects %s", async (args, ids) => {
  const { out } = await command("--suite", mixed(), "--list", "cases", args);
  expect(out.match(/^\S+/gm).join(" ")).toBe(ids);
});

test.each([
  [["--spec", "x"], 'there is no spec "x"; choose from d, s'],
  [["--level", "MUST"], 'there is no level "MUST"'],
  [["--id", "s/a,s/typo"], 'no case has an id like "s/typo"'],
  [["--spec", "d"], "add --drafts"],
  [["--level", "may"], "no case fits"],
  [["--fail-on", "practice"], "Allowed choices"],
  [["--timeout", "soon"], "number of seconds"],
  [["--write-known-failures"], "needs --known-failures"],
  [["--known-failures", "no-such-file.json"], "cannot read"],
  [["--list", "cases"], "run no adapter"],
])("%j is wrong usage", async (args, message) => {
  const { code, err } = await command("--suite", mixed(), args, adapter());
  expect(err).toContain(message);
  expect(code).toBe(2);
});

test("known failures are written, keep their reasons, and fail the run once they pass", async () => {
  const failures = { "s/b": "ours", "d/e": "not run" };
  const suite = makeSuite(
    { "s/a": {}, "s/b": {}, "d/e": {} },
    { "known.json": { formatVersion: 1, failures } },
  );
  const known = ["--suite", suite, "--known-failures", join(suite, "known.json")];
  const stored = () => JSON.parse(readFileSync(known[3], "utf8")).failures;

  expect((await command(known, refusing("a", "b"))).code).toBe(1);
  expect((await command(known, "--write-known-failures", refusing("a", "b"))).code).toBe(0);
  expect(stored()).toEqual({ ...failures, "s/a": "not yet explained: refuses the input" });
  expect((await command(known, refusing("a", "b"))).out).toMatch(/OK, with known failures: 2\n$/);

  const fixed = await command(known, refusing("b"));
  expect(fixed.out).toContain("FIXED s/a passes now");
  expect(fixed.code).toBe(1);
  await command(known, "--write-known-failures", refusing("b"));
  expect(stored()).toEqual(failures);
});

test("JUnit fails just what fails the run, and goes to a file beside the text", async () => {
  const file = join(makeFolder(), "new", "junit.xml");
  const { out } = await command(
    "--suite",
    mixed(),
    "--format",
    "junit",
    "--output",
    file,
    refusing("a", "c"),
  );
  expect(out).toContain("FAIL s/a");
  const xml = readFileSync(file, "utf8");
  expect(xml).toContain('<testsuite name="s" tests="3" failures="1" errors="0" skipped="1">');
  expect(xml).toContain('name="s/a"><failure message="fail (must)">  case:');
  expect(xml).toContain('name="s/c"><skipped message="fail (practice)">');
});

test("no format shows success when nothing ran", async () => {
  const idle = adapter("", { operations: [] });
  expect(await reportOf(mixed(), idle)).toMatchObject({ code: 2, ok: false });
  expect((await command("--suite", mixed(), "--format", "junit", idle)).out).toContain(
    'errors="1"',
  );
});

describe("what an adapter prints stays text", () => {
  const odd =
    "\x1b[2J\x9b\u202e\0\uffff\ud800\n::error::x\r::stop-commands::x ##[error]x ###vso[x]]]><evil/>&";
  const quoted = JSON.stringify(odd);
  const noisy = adapter(
    `if (text === "a") return say({ ok: true, value: { [${quoted}]: ${quoted} }, warnings: [${quoted}] });
    if (text === "ab") return say({ unsupported: ${quoted} });
    console.error(${quoted}); process.exit(1)`,
    { name: `::error::${odd}`, version: odd, operations: ["text.echo", odd] },
  );

  test.each(["text", "json", "junit"])("in %s", async (format) => {
    const { out, err } = await command("--suite", mixed(), "--verbose", "--format", format, noisy);
    expect(out).toContain("\\u001b[2J\\u009b\\u202e");
    expect(out + err).not.toMatch(/(?!\n)\p{C}|^\s*::|##\w*\[/mu);
    if (format === "junit") expect(out).not.toMatch(/<evil|]]>|&(?!#\d+;)/);
  });

  test("and JSON still holds it exactly", async () => {
    const report = await reportOf(mixed(), noisy);
    expect(report.results[0].actual.warnings).toEqual([odd]);
    expect(loadCheck("report")(report)).toBeUndefined();
  });
});

test("a copy is the whole suite, and is never written over", async () => {
  const copy = join(makeFolder(), "copy");
  expect((await command("--copy", copy)).code).toBe(0);
  expect(loadSuite(copy)).toEqual(loadSuite());
  const listed = await command("--suite", copy, "--list", "operations", "--drafts");
  expect(listed.out.match(/^\S+/gm)).toEqual(loadSuite().operations.map(({ name }) => name));
  expect(await command("--copy", copy)).toMatchObject({
    code: 2,
    err: expect.stringContaining("not empty"),
  });
});

test.each([
  [{ level: "shall" }, {}, "/cases/0/level must be equal to one of"],
  [{ rule: "s/none" }, {}, "unknown rule s/none"],
  [{ operation: "text.none" }, {}, 'unknown operation "text.none"'],
  [{ id: "t/a" }, {}, "needs the file rules/t.json"],
  [{ id: "s/b" }, {}, "two cases have the id s/b"],
  [{ accept: [{ ok: true, value: { $pattern: "(" } }] }, {}, 'invalid pattern "("'],
  [{}, { "cases/x.json": "{" }, "cannot read"],
  [{}, { "cases/x.json": { formatVersion: 2 } }, "needs a newer runner"],
])("a suite with %j %j is refused", async (change, files, message) => {
  const { code, err } = await command(
    "--suite",
    makeSuite({ "s/a": change, "s/b": {} }, files),
    adapter(),
  );
  expect(err).toContain(message);
  expect(code).toBe(2);
});
