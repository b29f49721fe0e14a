import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";

/** Makes a directory for the running test. A value is a file's content, or `{ link }`. */
export function plant(files) {
  const root = mkdtempSync(join(tmpdir(), "pymeta-glob-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    const path = join(root, name);
    mkdirSync(dirname(path), { recursive: true });
    if (Object.hasOwn(content, "link")) symlinkSync(content.link, path);
    else writeFileSync(path, content);
  }
  return root;
}
