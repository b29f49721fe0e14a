import { once } from "node:events";
import { createServer } from "node:net";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { MAX_LINE_BYTES, splitLines } from "./lines.js";
import { writeMessage } from "./protocol.js";
import { adapter, command, makeFolder, makeSuite, reportOf } from "./runner.fixtures.js";

const three = () => makeSuite({ "s/a": {}, "s/b": {}, "s/c": {} });
const onSecond = (body) => adapter(`if (text === "b") { ${body} }`);

test.each([
  ["exits", 'console.error("oops"); process.exit(3)', "crash", /exited with 3; .*\noops$/],
  ["exits quietly", "process.exit(0)", "crash", /^the adapter exited with 0$/],
  ["reports a crash", 'return say({ crash: "panic" })', "crash", /^panic$/],
  ["gives a malformed reply", 'return say({ ok: "yes" })', "crash", /is no reply/],
  ["gives two answers in one", 'return say({ ok: true, crash: "" })', "crash", /is no reply/],
  [
    "nests without end",
    `return console.log('{"id":' + id + ',"ok":true,"value":' + "[".repeat(1e5) + "]".repeat(1e5) + "}")`,
    "crash",
    /too deeply/,
  ],
  [
    "gives a huge value",
    'return say({ ok: true, value: "x".repeat(5e5) })',
    "fail",
    /^.{8000}\.\.\. \(\d+ more/,
  ],
  ["declines a case", 'return say({ unsupported: "no b" })', "unsupported", /^no b$/],
])("the run goes on after an adapter %s", async (_, body, status, detail) => {
  const report = await reportOf(three(), onSecond(body));
  expect(report.statuses).toBe(`pass ${status} pass`);
  expect(report.results[1].detail).toMatch(detail);
  expect(report.code).toBe(status === "unsupported" ? 0 : 1);
});

test("noise on either stream is no failure, and a stale reply is noise", async () => {
  const noise = `console.error("warning"); console.log("hi\\n42\\n{broken\\n" + "x".repeat(3e6));
    say({ id: id - 1, ok: false }); process.stdout.write("50%... ")`;
  expect(await reportOf(three(), adapter(noise))).toMatchObject({
    code: 0,
    statuses: "pass pass pass",
  });
});

test("a hung adapter is ended with the processes that it started, and started again", async () => {
  // The grandchild holds a connection for as long as it lives.
  const server = createServer().listen(0, "127.0.0.1");
  onTestFinished(() => server.close());
  await once(server, "listening");
  const ended = once(server, "connection").then(
    ([socket]) => new Promise((done) => socket.on("error", done).on("close", done).resume()),
  );
  const child = `require('net').connect(${server.address().port}, '127.0.0.1')`;
  const body = `require("child_process").spawnSync(process.execPath, ["-e", "${child}"])`;
  expect((await reportOf(three(), "--timeout", "5", onSecond(body))).statuses).toBe(
    "pass timeout pass",
  );
  await ended;
});

test("an adapter that stays after its input ends does not hold the run up", async () => {
  expect((await reportOf(three(), adapter("setInterval(() => {}, 1000)"))).code).toBe(0);
});

test("when an adapter no longer starts, the cases left are crashes", async () => {
  const script = join(
    makeFolder({ "once.cjs": onSecond('require("fs").rmSync(__filename); process.exit(1)')[3] }),
    "once.cjs",
  );
  const report = await reportOf(three(), "--", process.execPath, script);
  expect(report.statuses).toBe("pass crash crash");
  expect(report.results[2].detail).toMatch(/^no restart: /);
});

test.each([
  [["--", "no-such-program"], "could not be started"],
  [["--", process.execPath, "-e", "throw new Error('no ' + 'module')"], "no module"],
  [["--start-timeout", "0.2", "--", process.execPath, "-e", "process.stdin.resume()"], "flushed?"],
  [adapter("", { protocol: 2 }), "/protocol must be equal to constant: 1"],
  [adapter("", { roles: ["installer"] }), '["consumer","publisher"]'],
  [adapter("", { operations: ["text.ecoh"] }), "nothing ran"],
  [adapter('return say({ unsupported: "no" })'), "nothing ran"],
])("a run that cannot begin ends with 2 (%#)", async (args, message) => {
  const { code, out, err } = await command("--suite", three(), args);
  expect(err).toContain(message);
  expect(out).not.toContain("OK");
  expect(code).toBe(2);
});

test("a case without a role must hold in each role of the tool", async () => {
  const suite = makeSuite({ "s/a": {}, "s/b": { role: "consumer" }, "s/c": { role: "publisher" } });
  const body = 'if (role === "publisher") return say({ ok: false })';
  const both = await reportOf(suite, adapter(body, { roles: ["consumer", "publisher"] }));
  expect(both.statuses).toBe("fail pass fail");
  expect(both.results[0].role).toBe("publisher");
  expect((await reportOf(suite, adapter(body))).statuses).toBe("pass pass unsupported");
});

test("lines are joined across chunks, and one that is too long is dropped whole", () => {
  const seen = [];
  const read = splitLines(
    (line) => seen.push(line.toString()),
    () => seen.push("overflow"),
  );
  for (const byte of Buffer.from("é\n")) read(Buffer.of(byte));
  for (const chunk of ["x".repeat(MAX_LINE_BYTES), "y", "z\na\nb"]) read(Buffer.from(chunk));
  expect(seen).toEqual(["é", "overflow", "a"]);
});

test("requests are ASCII", () => {
  expect(writeMessage({ text: "é\u2028😀" })).toBe('{"text":"\\u00e9\\u2028\\ud83d\\ude00"}\n');
});
