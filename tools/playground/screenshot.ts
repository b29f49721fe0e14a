import { launchChromium } from "../chromium.js";
import type { Site } from "./build.js";
import { serveSite } from "./serve.js";

/** Writes a PNG of the page as it opens. */
export async function takeScreenshot(site: Site, path: string): Promise<void> {
  const browser = await launchChromium();
  const served = await serveSite(site);
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 930 } });
    await page.goto(served.url);
    await page.locator(".cm-lintRange").first().waitFor();
    await page.screenshot({ path, animations: "disabled" });
  } finally {
    served.close();
    await browser.close();
  }
}
