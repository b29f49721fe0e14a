import { expect, test } from "vitest";
import { locate } from "./index.js";

const LINES = [
  "Metadata-Version: 2.4",
  "name:   🌿 fern ",
  "Keywords: ab, b ,ab",
  "Requires-Dist: one",
  "License: first",
  "        ",
  "          third line",
  "Requires-Dist: two>=x",
  "Project-URL: a,  a",
  "Nmae: x",
  "Import-Name:",
  "",
  "Body",
  "more",
];

test.each([
  [["name"], [3, 7], "2:12-2:16"],
  [["name"], undefined, "2:1-2:17"],
  [["keywords", 1], undefined, "3:15-3:16"],
  [["keywords", 2], undefined, "3:18-3:20"],
  [["requiresDist"], undefined, "4:1-4:19"],
  [["requiresDist", 1], [5, 6], "8:21-8:22"],
  [["license"], [9, 14], "7:11-7:16"],
  [["projectUrls", 0, "label"], undefined, "9:14-9:15"],
  [["projectUrls", 0, "url"], undefined, "9:18-9:19"],
  [["unparsed", 0, "name"], undefined, "10:1-10:5"],
  [["importNames"], undefined, "11:1-11:13"],
  [["description"], [5, 9], "14:1-14:5"],
  [["version"], undefined, undefined],
  [["requiresDist", 9], [0, 1], undefined],
])("finds %j at %j", (path, range, expected) => {
  const span = range && { start: range[0], end: range[1] };
  const inputs = [
    LINES.join("\n"),
    LINES.join("\r\n"),
    Buffer.from(`\ufeff${LINES.join("\r")}`, "utf16le"),
  ];
  for (const input of inputs) {
    const [{ line, column, endLine, endColumn }] = locate(input, [{ path, span }]);
    expect(line && `${line}:${column}-${endLine}:${endColumn}`).toBe(expected);
  }
});
