import { expect, test } from "vitest";
import { INFO, metadata } from "../../../packages/distribution/src/archives.fixtures.js";
import { openPage, PROJECT, sdist, wheel } from "./page.fixtures.js";

test("a dropped wheel is summarized, and a problem leads into its member", async () => {
  const app = await openPage();
  await app.drop(
    wheel({
      [`${INFO}/METADATA`]: metadata("Requires-Dist: moss=>1\n"),
      [`${INFO}/entry_points.txt`]: "[console_scripts]\nfern = not a reference\n",
    }),
  );
  expect(await app.summary()).toMatchObject({ Name: "fern", Kind: "wheel", Tags: "py3-none-any" });
  expect(await app.underlined()).toEqual(["=>1"]);
  expect(await app.withStatus("static")).toEqual(["Name", "Version", "Requires-Dist"]);

  await app.page.locator("#problems button", { hasText: "entry_points.txt:2" }).click();
  const member = await app.page.getByLabel("File in the archive").inputValue();
  expect(member).toBe(`${INFO}/entry_points.txt`);
  expect(await app.texts(".cm-line:has(.cm-lintRange)")).toEqual(["fern = not a reference"]);
});

test("a dropped sdist shows what it promises, and is held against its pyproject.toml", async () => {
  const app = await openPage();
  await app.drop(
    sdist({
      "PKG-INFO": metadata(
        "Requires-Dist: moss\nDynamic: Requires-Dist\nDynamic: Summary\n",
        "2.6",
      ),
      "pyproject.toml": `${PROJECT.replace("1.0", "2.0")}dynamic = ["dependencies", "description"]\n`,
    }),
  );
  expect((await app.summary()).Kind).toBe("sdist");
  expect(await app.withStatus("partial")).toEqual(["Requires-Dist"]);
  expect(await app.withStatus("dynamic")).toEqual(["Summary"]);
  expect(await app.places()).toEqual([expect.stringMatching(/^fern-1\.0\/pyproject\.toml:3:/)]);
});

test("an archive is read-only, follows the role, and gives the typed text back", async () => {
  const app = await openPage();
  await app.paste(`${PROJECT}description = "typed"\n`);
  await app.drop(
    wheel({ [`${INFO}/METADATA`]: metadata("Requires-Dist: a @ https://example.org/a\n") }),
  );
  await app.editor.pressSequentially("zzz");
  expect(await app.editor.textContent()).not.toContain("zzz");
  expect(await app.tally()).toBe("No problems");
  await app.role("Index");
  expect(await app.places()).toEqual([
    expect.stringContaining("distribution/no-license-file"),
    expect.stringContaining("pypi/direct-url"),
  ]);

  await app.page.getByRole("button", { name: "Close the file" }).click();
  await app.settled();
  expect((await app.summary()).Summary).toBe("typed");
});

test("a chosen text file is checked as bytes, and can then be edited", async () => {
  const app = await openPage();
  const chooser = app.page.waitForEvent("filechooser");
  await app.page.getByRole("button", { name: "Open a file" }).click();
  const buffer = Buffer.from(metadata("Summary: café\n"), "latin1");
  await (await chooser).setFiles({ name: "PKG-INFO", mimeType: "text/plain", buffer });
  await expect.poll(app.underlined).toEqual(["é"]);

  await app.editor.press("ControlOrMeta+End");
  await app.editor.pressSequentially("Keywords: green");
  await app.settled();
  expect(await app.tally()).toBe("No problems");
  expect(await app.summary()).toMatchObject({ Summary: "café", Keywords: "green" });
});

test.each([
  ["cut short", wheel().bytes.subarray(0, 100), "archive/truncated"],
  ["empty", new Uint8Array(), "archive/unknown-format"],
])("a wheel that is %s gets a diagnostic", async (_, bytes, code) => {
  const app = await openPage();
  await app.drop({ ...wheel(), bytes });
  expect(await app.places()).toEqual([code]);
  expect(await app.texts("#panel")).toEqual(["There is no metadata to show."]);
});

test("of a very large member only the start is shown", async () => {
  const app = await openPage();
  await app.drop(wheel({ [`${INFO}/METADATA`]: metadata(`\n${"frond\n".repeat(400_000)}`) }));
  expect((await app.summary()).Description).toBe("400,000 lines");
  expect(await app.texts("#input-note")).toEqual([expect.stringContaining("Only the start")]);
});
