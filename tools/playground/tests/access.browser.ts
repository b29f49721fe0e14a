import axe from "axe-core";
import { expect, test } from "vitest";
import { INFO, metadata } from "../../../packages/distribution/src/archives.fixtures.js";
import { openPage, PHONE, wheel } from "./page.fixtures.js";

/** Goes through every view, and calls `look` in each. */
async function tour(app, look) {
  for (const name of ["Summary", "Headers", "JSON", "Dynamic"]) {
    await app.tab(name);
    await look(name);
  }
  const long = "w".repeat(300);
  const text = metadata(
    `Summary: ${long}\nHome-page: https://example.org/${long}\nRequires-Dist: ${long}=\n`,
  );
  await app.drop({
    ...wheel({ [`${INFO}/METADATA`]: text }),
    name: `fern-1.0-py3-none-${long}.whl`,
  });
  await app.tab("Summary");
  await look("a wheel with long words");
  await app.scoreboard();
  await look("the grid");
  await app.page.locator("td button").first().click();
  await app.page.locator("summary").first().click();
  await app.page.locator("details dl").waitFor();
  await look("a case");
}

test.each([
  ["light", "desktop", {}],
  ["dark", "desktop", {}],
  ["light", "phone", PHONE],
])("axe finds nothing in any view: %s, %s", async (colorScheme, _, device) => {
  const app = await openPage({ colorScheme, ...device });
  await app.page.evaluate(axe.source);
  await tour(app, async (view) => {
    const { violations, passes } = await app.page.evaluate(() => window.axe.run());
    const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    expect.soft(found, view).toEqual([]);
    expect(passes.map(({ id }) => id)).toContain("color-contrast");
  });
});

test("the page and the editor follow the colour scheme", async () => {
  const { page, editor } = await openPage();
  const isBright = (locator, property) =>
    locator.evaluate(
      (element, name) => getComputedStyle(element)[name].match(/\d+/)[0] > 128,
      property,
    );
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    expect(await isBright(page.locator("body"), "backgroundColor")).toBe(colorScheme === "light");
    expect(await isBright(editor, "color")).toBe(colorScheme === "dark");
  }
});

test("nothing but the grid scrolls sideways on a phone", async () => {
  const app = await openPage(PHONE);
  const parts = app.page.locator(
    "html, #workbench .card, #panel, #problems, .cm-scroller, #case-list",
  );
  await tour(app, async (view) => {
    const wide = await parts.evaluateAll(
      (all, width) =>
        all
          .filter((one) => one.scrollWidth > Math.min(one.clientWidth, width))
          .map((one) => one.id || one.tagName),
      PHONE.viewport.width,
    );
    expect(wide, view).toEqual([]);
  });
});

test("the role switch stays under the pointer, and the page fits the window", async () => {
  const app = await openPage();
  for (const width of [820, 1000, 1200, 1280]) {
    await app.page.setViewportSize({ width, height: 720 });
    const box = () => app.page.getByRole("group", { name: "Role" }).boundingBox();
    const before = await box();
    for (const role of ["Consumer", "Index", "Publisher"]) {
      await app.role(role);
      expect(await box()).toEqual(before);
    }
    const size = await app.page
      .locator("html")
      .evaluate((one) => [one.scrollWidth, one.scrollHeight]);
    expect(size).toEqual([width, 720]);
  }
});

test("everything can be done with the keyboard alone", async () => {
  const app = await openPage();
  const { page } = app;
  const hasFocus = (locator) => locator.evaluate((element) => element.matches(":focus"));
  async function tabTo(locator, key = "Tab") {
    for (let step = 0; step < 30 && !(await hasFocus(locator)); step++)
      await page.keyboard.press(key);
    expect(await hasFocus(locator)).toBe(true);
  }

  // This passes through the editor, which must not keep the Tab key.
  await tabTo(page.locator("#problems button").first());
  await page.keyboard.press("Enter");
  expect([await hasFocus(app.editor), await app.selected()]).toEqual([true, "Apache 2.0"]);
  await page.keyboard.press("F8");
  expect(await app.selected()).toBe("=>1.26");

  await tabTo(page.getByRole("tab", { name: "Summary" }));
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("ArrowLeft");
  expect(await page.getByRole("tabpanel", { name: "JSON" }).textContent()).toContain('"name"');

  await tabTo(page.getByRole("radio", { name: "Publisher" }), "Shift+Tab");
  await page.keyboard.press("ArrowRight");
  expect(await page.getByRole("radio", { name: "Index" }).isChecked()).toBe(true);

  const chooser = page.waitForEvent("filechooser");
  await tabTo(page.getByRole("button", { name: "Open a file" }), "Shift+Tab");
  await page.keyboard.press("Enter");
  await chooser;

  await tabTo(page.getByLabel("Example"), "Shift+Tab");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowDown");
  await expect.poll(() => app.editor.textContent()).toContain("[build-system]");

  await tabTo(page.getByRole("link", { name: "Scoreboard" }), "Shift+Tab");
  await page.keyboard.press("Enter");
  const cell = page.locator("td button").first();
  await tabTo(cell);
  await page.keyboard.press("Enter");
  await tabTo(page.locator("summary").first());
  await page.keyboard.press("Enter");
  await page.locator("details dl").waitFor();
  await page.keyboard.press("Escape");
  expect([await page.getByRole("dialog").isVisible(), await hasFocus(cell)]).toEqual([false, true]);
});
