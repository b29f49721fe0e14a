import { expect, test } from "vitest";
import { findPackage, withSiblings } from "./select.js";

test.each([
  ["cli", ["cli"]],
  ["@pymeta/core-metadata-parse", ["core-metadata-parse", "diagnostics"]],
  [
    "dependency-groups",
    [
      ...["dependency-groups", "dependency-specifiers", "diagnostics"],
      ...["name-normalization", "version-specifiers"],
    ],
  ],
])("%s comes with what it needs, however indirectly, and no more", (name, folders) => {
  expect(withSiblings([findPackage(name)]).map(({ folder }) => folder)).toEqual(folders);
});
