import { mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { buildSite, type Site } from "./build.js";
import { serveSite } from "./serve.js";

const USAGE = `Usage: npm run playground [-- OPTION]

Builds the playground and serves it to this machine.

  --port NUMBER      serve on this port (default: any free one)
  --out DIRECTORY    write the files for static hosting instead
  --screenshot FILE  write a PNG of the page instead; needs Chromium
  --help             print this`;

/** npm runs scripts from the root of the checkout, but paths are meant from where it was called. */
function fromCaller(path: string): string {
  return resolve(process.env.INIT_CWD ?? ".", path);
}

function writeSite(site: Site, directory: string): void {
  mkdirSync(directory, { recursive: true });
  for (const [name, text] of site) writeFileSync(join(directory, name), text);
  console.log(`Wrote ${site.size} files to ${directory}`);
}

async function main(): Promise<void> {
  const {
    port = "0",
    out,
    screenshot,
    help,
  } = parseArgs({
    options: {
      port: { type: "string" },
      out: { type: "string" },
      screenshot: { type: "string" },
      help: { type: "boolean" },
    },
  }).values;
  if (help) return console.log(USAGE);
  if (!/^\d+$/.test(port) || Number(port) > 65_535) {
    throw new Error(`--port takes a number up to 65535, not ${JSON.stringify(port)}`);
  }
  if (out === "" || screenshot === "") throw new Error("--out and --screenshot each take a path");

  const site = await buildSite();
  if (out) writeSite(site, fromCaller(out));
  if (screenshot) {
    const { takeScreenshot } = await import("./screenshot.js");
    await takeScreenshot(site, fromCaller(screenshot));
    console.log(`Wrote ${fromCaller(screenshot)}`);
  }
  if (out || screenshot) return;
  const { url } = await serveSite(site, Number(port));
  console.log(`The playground is at ${url} (Ctrl+C stops it)`);
}

await main().catch((error: Error) => {
  console.error(`error: ${error.message}`);
  process.exitCode = 2;
});
