import fc from "fast-check";
import { expect, test } from "vitest";
import { wellKnownUrls } from "./index.js";

const url = "https://example.com";

test.each([
  ["Home Page", "homepage", "Homepage"],
  ["Repository", "source", "Source Code"],
  ["GitHub", "source", "Source Code (GitHub)"],
  ["download", "download", "Download"],
  ["What's New?", "changelog", "Changelog"],
  ["release_notes", "releasenotes", "Release Notes"],
  ["DOCS", "documentation", "Documentation"],
  ["Bug Tracker", "issues", "Issue Tracker"],
  ["Donate!", "funding", "Funding"],
])("%j is %s", (label, wellKnown, name) => {
  expect(wellKnownUrls([{ label, url }])).toStrictEqual([{ label, url, wellKnown, name }]);
});

test.each(["Mailing List", "Docs: RTD", "", "constructor"])("%j stays as it is", (label) => {
  expect(wellKnownUrls([{ label, url }])).toStrictEqual([{ label, url }]);
});

test("no URL is dropped, merged, moved or changed", () => {
  const label = fc.oneof(fc.constantFrom("Source", "source", "GitHub"), fc.string());
  fc.assert(
    fc.property(fc.array(fc.record({ label, url: fc.string() })), (urls) => {
      expect(wellKnownUrls(urls).map(({ label, url }) => ({ label, url }))).toEqual(urls);
    }),
  );
});
