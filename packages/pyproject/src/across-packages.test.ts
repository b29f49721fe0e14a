import {
  FIELDS,
  formatCoreMetadata,
  parseCoreMetadata,
  parsePeople,
} from "@pymeta/core-metadata-parse";
import { formatPeople } from "@pymeta/core-metadata-parse/internal";
import { validateCoreMetadata } from "@pymeta/core-metadata-validate";
import { unwrap } from "@pymeta/diagnostics";
import { compareSdistToWheel, fieldStatus, mergeDynamic } from "@pymeta/dynamic-merge";
import { PROJECT_KEYS } from "@pymeta/dynamic-merge/internal";
import { fromMetadataJson, toMetadataJson } from "@pymeta/metadata-json";
import fc from "fast-check";
import { stringify } from "smol-toml";
import { expect, test } from "vitest";
import { compareProjectToMetadata, parsePyproject, projectToCoreMetadata } from "./index.js";
import { anyAdditions, anyProject, FILES } from "./projects.fixtures.js";

/** Converts, writes, reads back, validates and passes through JSON, and nothing changes. */
function publish(project, options) {
  const metadata = unwrap(projectToCoreMetadata(project, { files: FILES, ...options }));
  const text = unwrap(formatCoreMetadata(metadata));
  const read = unwrap(parseCoreMetadata(Buffer.from(text), { role: "publisher" }));
  expect(read).toEqual(metadata);
  expect(unwrap(validateCoreMetadata(read, { role: "publisher" }))).toEqual(metadata);
  const json = JSON.stringify(unwrap(toMetadataJson(read)));
  expect(unwrap(fromMetadataJson(json))).toEqual(metadata);
  return read;
}

/** A field's values as a list, and the way back. */
function asList(key, value) {
  if (Array.isArray(value)) return [value, (items) => items];
  if (key.endsWith("Email")) return [unwrap(parsePeople(value)), formatPeople];
  return [[value], ([item]) => item];
}

function edit(key, item) {
  if (typeof item !== "string") return { ...item, [item.url ? "url" : "email"]: "z@example.org" };
  return { version: "9", requiresPython: ">=9", licenseExpression: "0BSD" }[key] ?? `z${item}`;
}

/** Each way to remove or edit one value of the sdist in the wheel, or to swap two neighbours. */
function* breakField(key, sdist, wheel) {
  const [promised] = asList(key, sdist[key]);
  const [items, join] = asList(key, wheel[key]);
  const places = promised.map((one) =>
    items.findIndex((item) => JSON.stringify(item) === JSON.stringify(one)),
  );
  for (const [n, at] of places.entries()) {
    yield join(items.toSpliced(at, 1));
    yield join(items.with(at, edit(key, items[at])));
    const before = places[n - 1];
    if (n > 0) yield join(items.with(at, items[before]).with(before, items[at]));
  }
}

test("a project and its additions pass through every package, and no broken promise does", () => {
  fc.assert(
    fc.property(anyProject, anyAdditions, (table, additions) => {
      const keys = Object.keys(additions);
      const text = stringify({ project: { ...table, dynamic: keys } });
      const { project } = unwrap(parsePyproject(text));
      const sdist = publish(project, { dynamic: keys.flatMap((key) => PROJECT_KEYS[key].fields) });
      const wheel = publish(unwrap(mergeDynamic(project, additions)), {
        metadataVersion: sdist.metadataVersion,
      });
      expect(compareSdistToWheel(sdist, wheel).diagnostics).toEqual([]);
      expect(compareProjectToMetadata(project, wheel, { files: FILES }).diagnostics).toEqual([]);

      for (const { key, header } of FIELDS) {
        const isPromised = sdist[key] && fieldStatus(sdist, header) !== "dynamic";
        if (!isPromised || key === "metadataVersion" || key === "dynamic") continue;
        for (const value of breakField(key, sdist, wheel)) {
          expect(
            compareSdistToWheel(sdist, { ...wheel, [key]: value }).ok,
            `${header}: ${JSON.stringify(value)}`,
          ).toBe(false);
        }
      }
    }),
  );
});

test("scripts and name-only authors, which metadata cannot promise, are kept by the merge", () => {
  fc.assert(
    fc.property(anyProject, anyAdditions, (table, { scripts = {}, authors = [] }) => {
      const project = {
        scripts: { old: "a:b" },
        authors: [{ name: "Ann" }],
        ...table,
        dynamic: ["scripts", "authors"],
      };
      expect(unwrap(mergeDynamic(project, { scripts, authors }))).toMatchObject({
        scripts: { ...project.scripts, ...scripts },
        authors: [...project.authors, ...authors],
      });
      const [name] = Object.keys(project.scripts);
      expect(mergeDynamic(project, { scripts: { [name]: "other:main" } }).ok).toBe(false);
    }),
  );
});
