import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { main } from "./main.js";

export function makeFolder(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "conformance-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(
      join(folder, name),
      typeof content === "string" ? content : JSON.stringify(content),
    );
  }
  return folder;
}

export const SOURCE = `https://github.com/a/b/blob/${"0".repeat(40)}/spec.rst#echo`;

/** A suite with a case for each text, which asks for that text back. */
export function makeSuite(texts, files = {}) {
  const rules = (spec, more) => ({
    formatVersion: 1,
    title: spec,
    ...more,
    rules: [{ id: `${spec}/echo`, level: "must", statement: "Say it back.", source: SOURCE }],
  });
  const cases = Object.entries(texts).map(([id, more]) => {
    const [spec, text] = id.split("/");
    const asked = { operation: "text.echo", input: { text }, accept: [{ ok: true, value: text }] };
    return { id, description: "An echo.", rule: `${spec}/echo`, level: "must", ...asked, ...more };
  });
  const operations = [{ name: "text.echo", summary: "Echo.", input: {}, value: "The text." }];
  return makeFolder({
    "rules/s.json": rules("s"),
    "rules/d.json": rules("d", { draft: true }),
    "operations/text.json": { formatVersion: 1, operations },
    "cases/all.json": { formatVersion: 1, cases },
    ...files,
  });
}

/** An adapter that runs `body` for each request and then echoes, unless the body has returned. */
export function adapter(body = "", declared = {}) {
  const hello = {
    protocol: 1,
    name: "echo",
    version: "1",
    roles: ["consumer"],
    operations: ["text.echo"],
    ...declared,
  };
  const script = `require("readline").createInterface({ input: process.stdin }).on("line", (line) => {
    const { id, operation, role, input: { text } = {} } = JSON.parse(line);
    const say = (reply) => console.log(JSON.stringify({ id, ...reply }));
    if (operation === "hello") return say(${JSON.stringify(hello)});
    ${body};
    say({ ok: true, value: text });
  })`;
  return ["--", process.execPath, "-e", script];
}

export async function command(...args) {
  const seen = { out: "", err: "" };
  const code = await main(args.flat(), {
    writeOut: (text) => {
      seen.out += text;
    },
    writeErr: (text) => {
      seen.err += text;
    },
  });
  return { code, ...seen };
}

export async function reportOf(suite, ...args) {
  const { code, out } = await command("--suite", suite, "--format", "json", ...args);
  const report = JSON.parse(out);
  return { code, ...report, statuses: report.results.map((one) => one.status).join(" ") };
}
