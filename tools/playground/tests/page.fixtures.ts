import type { Browser } from "playwright-core";
import { afterAll, beforeAll, expect, inject, onTestFinished } from "vitest";
import {
  packSdist,
  packZip,
  sdistMembers,
  wheelMembers,
} from "../../../packages/distribution/src/archives.fixtures.js";
import { launchChromium } from "../../chromium.js";

export const PHONE = { viewport: { width: 320, height: 700 }, isMobile: true, hasTouch: true };
export const PROJECT = '[project]\nname = "fern"\nversion = "1.0"\n';

export const wheel = (changes) => ({
  name: "fern-1.0-py3-none-any.whl",
  bytes: packZip(wheelMembers(changes)),
});

export const sdist = (changes) => ({
  name: "fern-1.0.tar.gz",
  bytes: packSdist(sdistMembers(changes)),
});

let browser: Browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

/** Opens the page. The test fails if the page throws, or logs an error that it leaves in `errors`. */
export async function openPage(options = {}) {
  const permissions = ["clipboard-read", "clipboard-write"];
  const context = await browser.newContext({ permissions, ...options });
  const page = await context.newPage();
  const errors = [];
  const requests = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  context.on("request", (request) => requests.push(`${request.method()} ${request.url()}`));
  onTestFinished(async () => {
    await context.close();
    expect(errors).toEqual([]);
  });

  const settled = () => page.locator('#workbench[aria-busy="false"]').waitFor({ timeout: 200_000 });
  const texts = (selector) => page.locator(selector).allTextContents();
  const editor = page.getByRole("textbox", { name: "Text to check" });
  const tab = (name) => page.getByRole("tab", { name }).click();
  await page.goto(inject("url"));
  await settled();

  return {
    ...{ page, editor, errors, requests, settled, texts, tab },
    tally: async () => (await page.getByRole("status").textContent()).trim(),
    places: () => texts("#problems .place"),
    underlined: () => texts(".cm-lintRange"),
    selected: () => editor.evaluate((element) => String(element.getRootNode().getSelection())),
    async paste(text) {
      await page.evaluate((text) => navigator.clipboard.writeText(text), text);
      await editor.press("ControlOrMeta+a");
      await editor.press("ControlOrMeta+v");
      await settled();
    },
    async role(name) {
      await page.getByRole("radio", { name }).check();
      await settled();
    },
    async example(title) {
      await page.getByLabel("Example").selectOption(title);
      await settled();
    },
    async drop({ name, bytes }) {
      const dataTransfer = await page.evaluateHandle(
        ([name, base64]) => {
          const transfer = new DataTransfer();
          const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
          transfer.items.add(new File([bytes], name));
          return transfer;
        },
        [name, Buffer.from(bytes).toString("base64")],
      );
      await editor.dispatchEvent("drop", { dataTransfer });
      await settled();
    },
    async summary() {
      await tab("Summary");
      const values = await page.locator("#panel dd").allInnerTexts();
      return Object.fromEntries((await texts("#panel dt")).map((term, at) => [term, values[at]]));
    },
    async form(name) {
      await tab(name);
      return page.locator("#panel pre").textContent();
    },
    async withStatus(name) {
      await tab("Dynamic");
      return page.getByRole("list", { name, exact: true }).getByRole("listitem").allTextContents();
    },
    async scoreboard() {
      await page.getByRole("link", { name: "Scoreboard" }).click();
      await page.getByRole("table").waitFor();
    },
  };
}
