import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { readPackage } from "../../workspace.js";
import { listReleased } from "../select.js";
import { attempt, run } from "./run.js";
import { emptyDirectory, freshClone, projectWith } from "./scratch.js";

test("a release gives every package one version, and a dry run only reads", async () => {
  const clone = await freshClone();
  const cli = join(clone, "packages", "cli");
  await run(clone, ["npm", "run", "setup"]);

  // This registry has the new version of one package, as after a release that broke off.
  const methods = new Set<string | undefined>();
  const registry = createServer((request, response) => {
    methods.add(request.method);
    const name = "@pymeta/diagnostics";
    const { version } = readPackage(cli).manifest;
    const known = {
      name,
      "dist-tags": { latest: version },
      versions: { [version]: { name, version } },
    };
    const found = decodeURIComponent(request.url ?? "") === `/${name}`;
    response.writeHead(found ? 200 : 404, { "content-type": "application/json" });
    response.end(JSON.stringify(found ? known : {}));
  }).listen(0, "127.0.0.1");
  onTestFinished(() => void registry.close());
  await once(registry, "listening");
  const home = emptyDirectory();
  const env = {
    npm_config_registry: `http://127.0.0.1:${(registry.address() as AddressInfo).port}/`,
    npm_config_noproxy: "127.0.0.1",
    npm_config_userconfig: join(home, "no-login"),
    npm_config_cache: home,
  };
  const release = ["npm", "run", "release", "--", "--dry-run"];

  const before = readPackage(cli).manifest.version;
  const changeset = '---\n"@pymeta/project-urls": patch\n---\n\nMend a label.\n';
  writeFileSync(join(clone, ".changeset", "mend-a-label.md"), changeset);
  const early = await attempt(clone, release, { env });
  expect([early.status, early.stderr]).toEqual([
    2,
    expect.stringContaining("changeset -- version"),
  ]);

  await run(clone, ["npm", "run", "changeset", "--", "version"]);
  const { version } = readPackage(cli).manifest;
  expect(version).not.toBe(before);
  const changelog = readFileSync(join(clone, "packages", "project-urls", "CHANGELOG.md"), "utf8");
  expect(changelog).toContain("Mend a label.");
  await run(clone, ["npm", "run", "lint"]);

  const lines = (await run(clone, release, { env })).trim().split("\n");
  const wanted = listReleased().map(({ folder, manifest: { name } }) =>
    folder === "diagnostics" ? `= ${name}@${version} is published already` : `+ ${name}@${version}`,
  );
  expect(lines.toSorted()).toEqual(wanted.sort());
  const place = (name: string): number => lines.indexOf(`+ @pymeta/${name}@${version}`);
  expect(place("version-specifiers")).toBeLessThan(place("dependency-specifiers"));
  expect([...methods]).toEqual(["GET"]);

  const project = await projectWith([join(clone, "dist", `pymeta-${version}.tgz`)]);
  expect(await run(project, ["npx", "--no", "--", "pymeta", "--version"])).toContain(version);
});
