import { parseCoreMetadata } from "@pymeta/core-metadata-parse";
import { expect, test } from "vitest";
import { validateCoreMetadata } from "../index.js";
import { file, underlined } from "../problems.fixtures.js";
import { validateForPypi } from "../pypi.js";

test.each([
  [file("", { metadataVersion: "2.6" }), "pypi/unsupported-metadata-version", "2.6", /below 2.6/],
  [file("", { version: "1.0+cpu" }), "pypi/local-version", "+cpu", /^write "1.0"/],
  [file(`Summary: ${"x".repeat(513)}`), "pypi/summary-too-long", "x".repeat(513), /description/],
  [file("Author-email: A <a@localhost>"), "pypi/invalid-email", "a@localhost"],
  [file("Maintainer-email: a@b.test"), "pypi/invalid-email", "a@b.test"],
  [file("Author-email: a..b@example.com"), "pypi/invalid-email", "a..b@example.com"],
  [file("Project-URL: Chat, irc://example.com"), "pypi/invalid-url", "irc://example.com"],
  [
    file("Requires-Dist: a @ https://example.com/a"),
    "pypi/direct-url",
    "a @ https://example.com/a",
    /published/,
  ],
  [file("Provides-Dist: fern (1.0)"), "pypi/bare-version", "fern (1.0)", /"fern ==1.0"/],
  [
    file("Classifier: Typing :: Typd"),
    "pypi/unknown-classifier",
    "Typing :: Typd",
    /"Typing :: Typed"/,
  ],
  [
    file("Classifier: Typing::Typed"),
    "pypi/unknown-classifier",
    "Typing::Typed",
    /"Typing :: Typed"/,
  ],
  [
    file("Classifier: Topic :: Astronomy"),
    "pypi/unknown-classifier",
    "Topic :: Astronomy",
    /Engineering :: Astronomy"/,
  ],
  [
    file("Classifier: Framework :: Django :: 9.2"),
    "pypi/unknown-classifier",
    "Framework :: Django :: 9.2",
    /^choose/,
  ],
  [file("Classifier: Private :: No"), "pypi/unknown-classifier", "Private :: No", /^remove/],
  [file("Classifier: constructor"), "pypi/unknown-classifier", "constructor", /^choose/],
  [
    file("Classifier: Natural Language :: Ukranian"),
    "pypi/deprecated-classifier",
    "Natural Language :: Ukranian",
    /Ukrainian/,
  ],
  [file("License-File: LICEN*"), "metadata/unresolved-license-file", "LICEN*", /write/],
])("PyPI alone refuses %j", (text, code, marked, hint) => {
  const metadata = parseCoreMetadata(text).value;
  expect(validateCoreMetadata(metadata, { role: "publisher" }).ok).toBe(true);
  expect(underlined(text, validateForPypi(metadata))).toEqual([
    [code, "error", marked, hint && expect.stringMatching(hint)],
  ]);
});

test("PyPI accepts what is just within its rules", () => {
  const lines = [
    `Summary: ${"🌿".repeat(512)}`,
    "Author-email: Sølvi <s+py@example.com>, second@localhost",
    "Classifier: Typing :: Typed",
    "Project-URL: Docs, HTTP://example.com:8080/a?b#c",
  ];
  const metadata = parseCoreMetadata(file(lines.join("\n"), { metadataVersion: "2.5" })).value;
  expect(validateForPypi(metadata)).toEqual({ ok: true, value: metadata, diagnostics: [] });
});

test("the rules of a publisher apply too", () => {
  expect(validateForPypi(parseCoreMetadata(file("Import-Name: a")).value)).toMatchObject({
    ok: false,
    diagnostics: [{ code: "metadata/field-too-new" }],
  });
});
