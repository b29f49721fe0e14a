import { once } from "node:events";
import { createServer } from "node:http";
import { expect, inject, onTestFinished, test } from "vitest";
import { INFO, metadata } from "../../../packages/distribution/src/archives.fixtures.js";
import { openPage, sdist, wheel } from "./page.fixtures.js";

const MARKUP = "<img src=x onerror=alert(1)><script>alert(1)</script><marquee>hi</marquee>";

test("the page asks only for its own files, and for nothing once it has input", async () => {
  const app = await openPage();
  await app.scoreboard();
  await app.page.getByRole("link", { name: "Check" }).click();
  const fetched = () => app.requests.filter((request) => !/^GET (?:blob|data):/.test(request));
  const atStart = fetched();
  expect(atStart).toContain(`GET ${inject("url")}main.js`);
  expect(atStart.filter((request) => !request.startsWith(`GET ${inject("url")}`))).toEqual([]);

  await app.paste(metadata(`Home-page: ${inject("url")}home\n\n![](${inject("url")}image)`));
  await app.role("Index");
  await app.drop(wheel());
  await app.drop(sdist());
  expect(fetched().filter((request) => !request.endsWith("/icon.svg"))).toEqual(
    atStart.filter((request) => !request.endsWith("/icon.svg")),
  );
});

test("the security policy stops the page and its worker from sending", async () => {
  const received = [];
  const server = createServer((request, response) => {
    received.push(request.url);
    response.end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const other = `http://127.0.0.1:${server.address().port}/`;

  const app = await openPage();
  const send = (url) =>
    fetch(url, { mode: "no-cors" }).then(
      () => "sent",
      () => "refused",
    );
  for (const place of [app.page, app.page.workers()[0]]) {
    expect(await place.evaluate(send, other)).toBe("refused");
    expect(await place.evaluate(send, inject("url"))).toBe("refused");
  }
  await app.page.evaluate(
    (src) =>
      Object.assign(new Image(), { src })
        .decode()
        .catch(() => {}),
    other,
  );
  expect(received).toEqual([]);

  // A page with no policy does reach that server.
  const blank = await app.page.context().newPage();
  await blank.goto(`${inject("url")}icon.svg`);
  expect(await blank.evaluate(send, other)).toBe("sent");
  expect(app.errors.splice(0).join()).toContain("Content Security Policy");
});

test("markup from a package stays text, even without the security policy", async () => {
  const app = await openPage({ bypassCSP: true });
  const headers = ["Summary", "Author", "Requires-Dist", "Classifier", "Project-URL"];
  const text = metadata(`${headers.map((name) => `${name}: ${MARKUP}\n`).join("")}\n${MARKUP}`);
  const archive = wheel({ [`${INFO}/METADATA`]: text, [`../${MARKUP}`]: "" });
  const planted = app.page.locator("main :is(img[onerror], script, marquee)");
  for (const give of [
    () => app.paste(text),
    () => app.drop({ ...archive, name: `${MARKUP}.whl` }),
  ]) {
    await give();
    await app.page.locator(".cm-lintRange").first().hover();
    await app.page.locator(".cm-tooltip-lint").waitFor();
    expect(await app.page.locator(":is(img[onerror], marquee)").count()).toBe(0);
    expect((await app.summary()).Summary).toBe(MARKUP);
    expect(await planted.count()).toBe(0);
    for (const form of ["Headers", "JSON"]) {
      expect(await app.form(form)).toContain(MARKUP);
      expect(await planted.count()).toBe(0);
    }
  }
  expect(await app.texts("#input-title")).toEqual([`${MARKUP}.whl`]);
});

test("only http(s) URLs become links", async () => {
  const app = await openPage();
  const links = ["https://example.org/a", "HTTP://example.org/b"];
  const others = [
    ...["javascript:alert(1)", "JaVaScRiPt://example.org/%0Aalert(1)//https://example.org"],
    ...["data:text/html,hi", "file:///notes.txt", "//example.org", "https:page", "https://["],
  ];
  const urls = [...links, ...others, "https://example.org/\u202egnp.exe"];
  await app.paste(metadata(urls.map((url, at) => `Project-URL: n${at}, ${url}\n`).join("")));
  const { Links } = await app.summary();
  for (const url of others) expect(Links).toContain(url);
  expect(Links).not.toContain("\u202e");
  const anchors = await app.page
    .locator("#panel a")
    .evaluateAll((all) => all.map((a) => [a.getAttribute("href"), a.textContent, a.rel]));
  expect(anchors).toEqual(links.map((url) => [url, url, "noopener noreferrer"]));
});
