import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { plant } from "./directory.fixtures.js";
import { findProjectScope, readProjectFile } from "./internal.js";

const files = {
  secret: "s",
  "repo/.git": "",
  "repo/README": "r",
  "repo/pkg/..a": "a",
  "repo/pkg/docs/x": "",
};

test.each([
  ["..a", { bytes: Uint8Array.of(97), aboveRoot: false }],
  ["../README", { bytes: Uint8Array.of(114), aboveRoot: true }],
  ["../../secret", { fault: "outside-boundary" }],
  // The answer does not tell whether a file past the boundary exists.
  ["../../absent", { fault: "outside-boundary" }],
  ["absent", { fault: "missing" }],
  ["docs", { fault: "not-a-file" }],
  ["a\0b", { fault: "unreadable" }],
])("reading %j", async (path, expected) => {
  const scope = await findProjectScope(join(plant(files), "repo/pkg"));
  expect(await readProjectFile(scope, path)).toMatchObject(expected);
});

test("an absolute path is held to the boundary too", async () => {
  const top = plant(files);
  const scope = await findProjectScope(join(top, "repo/pkg"));
  expect(await readProjectFile(scope, join(top, "secret"))).toMatchObject({
    fault: "outside-boundary",
  });
});

test("without a repository the boundary is the project", async () => {
  const { root, boundary } = await findProjectScope(plant({}));
  expect(boundary).toBe(root);
});

test.skipIf(process.platform === "win32")("a FIFO does not block", async () => {
  const root = plant({});
  execFileSync("mkfifo", [join(root, "README")]);
  expect(await readProjectFile(await findProjectScope(root), "README")).toMatchObject({
    fault: "not-a-file",
  });
});
