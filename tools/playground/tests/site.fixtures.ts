import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "../../install.mjs";
import { serveSite } from "../serve.js";

/** Serves what `--out` writes, so that every test runs on the files that a host would have. */
export default async function setup({ provide }) {
  const out = mkdtempSync(join(tmpdir(), "pymeta-playground-"));
  const args = ["--import", "tsx", "tools/playground/main.ts", "--out", out];
  execFileSync(process.execPath, args, { cwd: root });
  const files = readdirSync(out).map((name) => [name, readFileSync(join(out, name), "utf8")]);
  rmSync(out, { recursive: true });
  const { url, close } = await serveSite(new Map(files));
  provide("url", url);
  return close;
}
