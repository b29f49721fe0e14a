import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { attempt, run } from "../pack/packed/run.js";
import { freshClone, projectWith } from "../pack/packed/scratch.js";

const clone = await freshClone();
const NAME = "fern-frond";
const status = (): Promise<string> => run(clone, ["git", "status", "--porcelain"]);
const npmRun = (...args: string[]): Promise<string> =>
  // With CI set, vitest fails on a missing generated file instead of writing it.
  run(clone, ["npm", "run", ...args], { env: { CI: "1" } });

test.each([[[]], [["Fern"]], [["pyproject"]], [["a", "b"]]])("%j changes nothing", async (args) => {
  const outcome = await attempt(clone, ["npm", "run", "new-package", ...args]);
  expect(outcome).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining("usage:") });
  expect(await status()).toBe("");
});

describe("a new package, with no other edit", () => {
  test("is made, and recorded", async () => {
    expect(await npmRun("new-package", NAME)).toContain("replace the placeholders");
    for (const file of [
      ...[`packages/${NAME}/api.md`, "docs/diagnostics.md"],
      ...["pnpm-lock.yaml", "tools/conformance/published-ids.txt"],
    ]) {
      expect(readFileSync(join(clone, file), "utf8"), file).toContain(NAME);
    }
  });

  test.each(["lint", "typecheck"])("passes %s", async (script) => {
    await expect(npmRun(script)).resolves.toBeTypeOf("string");
  });

  test("passes its own tests, the project's checks and those of the suite", async () => {
    const suite = [
      "spec-tests/src/suite",
      "spec-tests/adapters",
      "tools/conformance/published-ids",
    ];
    const filters = [`packages/${NAME}`, "tools/checks", ...suite];
    const report = await npmRun("test", "--", "--reporter=verbose", ...filters);
    expect(report).toContain(`packages/${NAME}/src/parse.test.ts > an empty text is refused`);
    expect(report).toContain(`cases.test.ts > ${NAME}/placeholder-refused`);
    expect(report).toContain(`the README of '${NAME}' has the common shape`);
  });

  test("has a changeset", async () => {
    expect(await npmRun("changeset", "--", "status")).toContain(`@pymeta/${NAME}`);
  });

  test("builds, installs and runs", async () => {
    const project = await projectWith((await npmRun("pack", NAME)).trim().split("\n"));
    const use = `require("@pymeta/${NAME}").parseFernFrond("moss").value`;
    expect(await run(project, [process.execPath, "--print", use])).toBe("moss\n");
  });
});
