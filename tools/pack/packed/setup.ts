import { cpSync, existsSync, mkdtempSync, realpathSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { root } from "../../install.mjs";
import { run } from "./run.js";

declare module "vitest" {
  interface ProvidedContext {
    scratch: string;
  }
}

/**
 * Fills a directory outside the checkout with `origin`, a repository of the working tree as it is,
 * and `packed`, a clone of that after `npm run pack`.
 */
export async function setup(project: TestProject): Promise<() => Promise<void>> {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "pymeta-packed-")));
  const remove = (): Promise<void> => rm(scratch, { recursive: true, force: true });
  const origin = join(scratch, "origin");
  try {
    const listed = await run(root, ["git", "ls-files", "-coz", "--exclude-standard"]);
    for (const file of listed.split("\0")) {
      if (file && existsSync(join(root, file))) cpSync(join(root, file), join(origin, file));
    }
    await run(origin, ["git", "init", "--initial-branch=main"]);
    await run(origin, ["git", "add", "."]);
    const author = ["-c", "user.name=test", "-c", "user.email=test@example.com"];
    await run(origin, ["git", ...author, "commit", "--no-gpg-sign", "--message=Working tree"]);
    await run(scratch, ["git", "clone", origin, "packed"]);
    await run(join(scratch, "packed"), ["npm", "run", "pack"]);
  } catch (error) {
    await remove();
    throw error;
  }
  project.provide("scratch", scratch);
  return remove;
}
