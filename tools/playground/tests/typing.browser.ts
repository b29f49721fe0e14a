import { expect, test } from "vitest";
import { EXAMPLES } from "../page/examples.js";
import { openPage, PROJECT } from "./page.fixtures.js";

test("a mistake is underlined as it is typed, listed, reached from the list, and mended", async () => {
  const app = await openPage();
  await app.paste(PROJECT);
  expect(await app.tally()).toBe("No problems");

  await app.editor.pressSequentially('license = "Apache 2.0"');
  await app.settled();
  expect(await app.underlined()).toEqual(["Apache 2.0"]);
  expect(await app.places()).toEqual(["4:12 · spdx/unknown-license"]);
  expect(await app.texts("#problems .hint")).toEqual(['Hint: write "Apache-2.0"']);

  await app.page.locator("#problems button").click();
  await app.page.keyboard.type("Apache-2.0");
  await app.settled();
  expect(await app.tally()).toBe("No problems");
  expect(await app.underlined()).toEqual([]);
  expect((await app.summary()).License).toBe("Apache-2.0");
});

test("a project is shown as a summary, as headers, as JSON and by the status of its keys", async () => {
  const app = await openPage();
  await app.paste(`${PROJECT}dependencies = ["moss"]\ndynamic = ["dependencies", "description"]\n`);
  expect(await app.summary()).toEqual({
    Name: "fern",
    Version: "1.0",
    Summary: "set by the build",
    Requires: "moss\na build may add more",
  });
  expect(await app.form("Headers")).toMatch(
    /^Name: fern\nVersion: 1\.0\n.*^Requires-Dist: moss$/ms,
  );
  expect(JSON.parse(await app.form("JSON"))).toMatchObject({
    name: "fern",
    requires_dist: ["moss"],
  });
  expect(await app.withStatus("static")).toEqual(["name", "version"]);
  expect(await app.withStatus("partial")).toEqual(["dependencies"]);
  expect(await app.withStatus("dynamic")).toEqual(["description"]);
});

test("the files that a pasted project names are not missed", async () => {
  const app = await openPage();
  await app.paste(`${PROJECT}readme = "README.md"\nlicense-files = ["LICENSE"]\n`);
  expect(await app.tally()).toBe("No problems");
  await app.tab("Headers");
  expect(await app.texts("#panel .note")).toEqual([expect.stringContaining("has no files")]);
});

test.each([
  ["METADATA", "Metadata-Version: 2.4\r\nName: fern\r\nSummary: 🌿\r\nVersion: one\r\n"],
  ["METADATA", "\ufeffVersion: one\nMetadata-Version: 2.4\nName: fern\n"],
  [
    "JSON metadata",
    '{"summary": "🌿", "metadata_version": "2.4", "name": "fern", "version": "one"}',
  ],
  ["pyproject.toml", '# 🌿\nproject = { name = "fern", description = "🌿", version = "one" }'],
])("%s is detected, and its fault is placed: %j", async (title, text) => {
  const app = await openPage();
  await app.paste(text);
  expect(await app.texts("#input-title")).toEqual([title]);
  await app.page.locator("#problems button", { hasText: '"one"' }).click();
  expect(await app.selected()).toBe("one");
});

test("the format can be chosen where the text misleads", async () => {
  const app = await openPage();
  await app.paste("[project\n");
  await app.page.getByLabel("Format").selectOption("pyproject.toml");
  await app.settled();
  expect(await app.places()).toEqual(["1:9 · toml/syntax"]);
  expect(await app.texts("#panel")).toEqual(["There is no metadata to show."]);
});

test("an empty editor has no verdict", async () => {
  const app = await openPage();
  await app.paste(" \n");
  expect([await app.tally(), await app.places()]).toEqual(["Nothing to check yet", []]);
});

test("each role judges in its own way", async () => {
  const app = await openPage();
  await app.example("Old METADATA: compare the roles");
  expect(await app.tally()).toMatch(/error/);
  await app.role("Consumer");
  expect(await app.tally()).toMatch(/^\d+ warnings$/);

  await app.example("Fine by the specs, refused by PyPI");
  await app.role("Publisher");
  expect(await app.tally()).toBe("No problems");
  await app.role("Index");
  expect(await app.places()).toEqual([
    expect.stringMatching(/^4:\d+ · pypi\//),
    expect.stringMatching(/^5:\d+ · pypi\//),
  ]);
});

test("only the examples that are meant to have errors do, and choosing one can be undone", async () => {
  const app = await openPage();
  const faulty = [];
  for (const title of Object.keys(EXAMPLES)) {
    await app.example(title);
    if ((await app.tally()) !== "No problems") faulty.push(title);
  }
  expect(faulty).toEqual([
    "A project with mistakes",
    "Old METADATA: compare the roles",
    "Metadata as JSON",
  ]);
  await app.editor.press("ControlOrMeta+z");
  await app.settled();
  expect((await app.summary()).Name).toBe("gauge-reader");
  expect(await app.page.getByLabel("Example").inputValue()).toBe("");
});

test("a large paste is checked whole, and only a bounded part of the answer is drawn", async () => {
  const app = await openPage();
  const errors = "Requires-Dist: moss=>1\n".repeat(50_000);
  await app.paste(`Metadata-Version: 2.4\nName: fern\nVersion: 1.0\n${errors}`);
  expect(await app.tally()).toBe("50,000 errors");
  expect(await app.places()).toHaveLength(200);
  expect(await app.texts("#problems .note")).toEqual(["49,800 more problems not listed."]);
  expect(await app.page.locator("*").count()).toBeLessThan(3000);
  expect(await app.form("Headers")).toHaveLength(100_000);
});

test("a check that never ends stops neither typing nor the next check", async () => {
  const app = await openPage();
  const [worker] = app.page.workers();
  await worker.evaluate(() => {
    self.postMessage = () => {
      console.log("stuck");
      for (;;);
    };
  });
  const stuck = app.page.waitForEvent("console", (message) => message.text() === "stuck");
  await app.editor.press("Enter");
  await stuck;
  await app.paste(PROJECT);
  expect(await app.tally()).toBe("No problems");
  await expect.poll(() => app.page.workers().includes(worker)).toBe(false);
});

test("a check that fails says so, and the next one works", async () => {
  const app = await openPage();
  await app.page.workers()[0].evaluate(() => {
    self.TextEncoder = class {
      encode() {
        throw new RangeError("no memory");
      }
    };
  });
  await app.paste(PROJECT);
  expect(await app.tally()).toMatch(/^Could not check this: .*no memory$/);
  app.errors.length = 0;
  await app.role("Consumer");
  expect(await app.tally()).toBe("No problems");
});
