import schema from "@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json";
import Ajv from "ajv-draft-04";
import addFormats from "ajv-formats";
import { expect, test } from "vitest";
import { packZip, WHEEL_NAME, wheelMembers } from "../../distribution/src/archives.fixtures.js";
import { core, HAS_TERMINAL, inTree, onTerminal } from "./run.fixtures.js";

const BAD = core("Requires-Python: =3\n");
const WHEEL = packZip(wheelMembers({ "fern-1.0.dist-info/METADATA": BAD }));

test("json", () => {
  const run = inTree({ METADATA: BAD })(["check", "METADATA", "--format", "json"]);
  expect(JSON.parse(run.stdout)).toEqual({
    ok: false,
    diagnostics: [
      {
        code: "specifier/invalid-operator",
        severity: "error",
        message: '"=3" does not start with a comparison operator',
        hint: 'write "==3"',
        path: ["requiresPython"],
        span: { start: 0, end: 2 },
        file: "METADATA",
        line: 4,
        column: 18,
        endLine: 4,
        endColumn: 20,
      },
    ],
  });
});

test("github", () => {
  const pymeta = inTree({ "a,b:100%": BAD, [WHEEL_NAME]: WHEEL });
  const run = pymeta(["check", "./a,b:100%", WHEEL_NAME, "--format", "github"]);
  const text = '"=3" does not start with a comparison operator (hint: write "==3")';
  expect(run.status).toBe(1);
  expect(run.stdout.split("\n").filter((line) => line.startsWith("::error"))).toEqual([
    `::error file=a%2Cb%3A100%25,line=4,endLine=4,col=18,endColumn=19,title=specifier/invalid-operator::${text}`,
    `::error file=${WHEEL_NAME},title=specifier/invalid-operator::fern-1.0.dist-info/METADATA:4: ${text}`,
  ]);
});

test("sarif fits its schema", () => {
  const fits = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);
  const pymeta = inTree({
    "a b#é": BAD,
    link: core("Summary: [a](b)\n {0}\n"),
    good: core(),
    [WHEEL_NAME]: WHEEL,
  });
  const log = (...paths) => JSON.parse(pymeta(["check", ...paths, "--format", "sarif"]).stdout);
  const full = log("a b#é", "link", WHEEL_NAME, "missing");
  for (const one of [full, log("good")]) expect(fits(one), JSON.stringify(fits.errors)).toBe(true);
  expect(fits({ ...full, runs: [{}] })).toBe(false);

  const [first, second] = full.runs[0].results;
  expect(first).toMatchObject({ ruleId: "specifier/invalid-operator", level: "error" });
  expect(first.locations[0].physicalLocation).toEqual({
    artifactLocation: { uri: "a%20b%23%C3%A9" },
    region: { startLine: 4, startColumn: 18, endLine: 4, endColumn: 20 },
  });
  expect(second.message.text).toContain("\\[a\\](b)\\\\n {{0}}");
});

test("the carets stand under wide characters, tabs and escapes", () => {
  const run = inTree()(["check", "-"], {
    input: core("Author-email:\t葦\x07 <a@b.c>, 🌿e\u0301\r\n"),
  });
  expect(run.stdout.split("\n").slice(3, 5)).toEqual([
    " 4 | Author-email:    葦\\u{7} <a@b.c>, 🌿e\u0301",
    `   | ${" ".repeat(34)}^^^`,
  ]);
});

test("a long line is shown as a window, and a flood is cut short", () => {
  const long = `Requires-Dist: a[${"b,".repeat(5000)}?,${"c,".repeat(5000)}d]\n`;
  const input = core("Provides-Extra: a\n".repeat(1000) + long);
  const { status, stdout } = inTree()(["check", "-", "--role", "consumer"], { input });
  expect(status).toBe(1);
  expect(stdout.length).toBeLessThan(20_000);
  expect(stdout).toMatch(
    /^1004 \| \.\.\.(?:b,){20}\?,(?:c,)+\.\.\. \(\d+ more characters\)\n {5}\| {44}\^$/m,
  );
  expect(stdout).toContain("Left out: 949 warnings.");
  expect(stdout).toMatch(/1 error and 999 warnings in <stdin>\n$/);
});

test("no command lets input forge a workflow command or a terminal escape", () => {
  const attack = "::error::x ##[error]x \x1b]0;x\x07\x9b2J\u202e%0A::error::x";
  const fields = ["Summary", "Classifier", "Classifier", "Requires-Dist", "License", "Import-Name"];
  const hostile = (name) =>
    core(
      `${fields.map((field) => `${field}: ${attack}\n`).join("")} ${attack}\n\n${attack}\n`,
      name,
    );
  const odd = `x\n${attack}.METADATA`;
  const pymeta = inTree({
    [odd]: hostile(attack),
    b: hostile("b"),
    "pyproject.toml": `[project]\nname = "a"\ndescription = """\n::error::x ##[error]x\u202e"""\nlicense.text = "x"\n`,
  });
  const env = { GITHUB_ACTIONS: "true" };
  for (const args of [
    ...["text", "json", "github", "sarif"].map((format) => ["check", odd, "--format", format]),
    ...[[], ["--json"], ["--core"]].map((form) => ["show", odd, ...form]),
    ...["scan", "compare", "conflicts", "licenses"].map((command) => [command, odd, "b"]),
    ["fix", "--license", "MIT"],
    ["fix", "--license", attack],
    ["check", `--\n${attack}`],
  ]) {
    const { stdout, stderr } = pymeta(args, { env });
    const printed = stdout + stderr;
    expect(printed, args[0]).toContain("error::x");
    expect(printed, args[0]).not.toMatch(/(?!\n)\p{Cc}|\u202e|##\[|^\s*::error::/mu);
    if (args.includes("github")) expect(printed).not.toContain("%0A");
  }
});

test.runIf(HAS_TERMINAL)("colour is for a terminal that wants it", () => {
  const pymeta = inTree({ METADATA: BAD });
  expect(onTerminal(pymeta.root, "check METADATA")).toContain("\x1b[31merror");
  expect(onTerminal(pymeta.root, "check METADATA", { env: { NO_COLOR: "1" } })).toMatch(/^error\[/);
  expect(pymeta(["check", "METADATA"], { env: { CI: "true", TERM: "xterm" } }).stdout).toMatch(
    /^error\[/,
  );
});
