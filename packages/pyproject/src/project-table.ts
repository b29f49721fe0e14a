import type { Report } from "@pymeta/diagnostics/internal";
import { detach, isTable, isWorthAHint } from "@pymeta/diagnostics/internal";
import type { Project, ProjectKey } from "@pymeta/dynamic-merge";
import { checkDynamicKey, isProjectKey } from "@pymeta/dynamic-merge/internal";
import { readGroup } from "./entry-points.js";
import { projectKeyHint } from "./key-hints.js";
import { readLicense, readLicensePatterns } from "./license.js";
import { readPeople } from "./people.js";
import type { Path } from "./place.js";
import { readReadme } from "./readme.js";
import type { Code } from "./rules.js";
import {
  type Reader,
  readString,
  readStrings,
  readTable,
  reportType,
  reportUnknownKey,
} from "./shape.js";
import type { Table } from "./toml.js";

function tableOf<T>(read: Reader<T>): Reader<Record<string, T>> {
  return (value: unknown, path: Path, report: Report<Code>): Record<string, T> | undefined =>
    readTable(value, path, report, read);
}

/** Reads an array of requirements, which Poetry's users write as a table. */
export function readRequirements(
  value: unknown,
  path: Path,
  report: Report<Code>,
): string[] | undefined {
  return readStrings(
    value,
    path,
    report,
    'write each requirement as one string, as in ["requests>=2"]',
  )?.map(detach);
}

// Like requirements, these end up in indexes, which must not hold on to every file.
function readIdentity(value: unknown, path: Path, report: Report<Code>): string | undefined {
  const text = readString(value, path, report);
  return text && detach(text);
}

const READERS: { readonly [Key in ProjectKey]-?: Reader<Project[Key]> } = {
  name: readIdentity,
  version: readIdentity,
  description: readString,
  readme: readReadme,
  "requires-python": readString,
  license: readLicense,
  "license-files": readLicensePatterns,
  authors: readPeople,
  maintainers: readPeople,
  keywords: readStrings,
  classifiers: readStrings,
  urls: /* @__PURE__ */ tableOf(readString),
  scripts: /* @__PURE__ */ tableOf(readString),
  "gui-scripts": /* @__PURE__ */ tableOf(readString),
  "entry-points": /* @__PURE__ */ tableOf(readGroup),
  dependencies: readRequirements,
  "optional-dependencies": /* @__PURE__ */ tableOf(readRequirements),
  "import-names": readStrings,
  "import-namespaces": readStrings,
};

/** Checks the keys and types of `[project]`, and gives a copy with only what has the right type. */
export function readProjectTable(table: unknown, report: Report<Code>): Project | undefined {
  if (!isTable(table)) {
    return reportType(report, ["project"], table, "a table", "write the header [project]");
  }
  const project: Table = {};
  for (const key of Object.keys(table)) {
    const value = table[key];
    if (value === undefined) continue;
    if (isProjectKey(key)) {
      const read = READERS[key](value, ["project", key], report);
      if (read !== undefined) project[key] = read;
    } else if (key !== "dynamic") {
      const hint = isWorthAHint(report) ? projectKeyHint(key, value) : undefined;
      reportUnknownKey(report, ["project"], key, hint);
    } else if (Array.isArray(value)) {
      project.dynamic = value.filter((item) => typeof item === "string");
    }
  }
  if (table.name === undefined) {
    const hint = 'add name = "..." directly under [project]';
    report.add("pyproject/missing-key", '[project] needs "name"', { hint, path: ["project"] });
  }
  report.adopt(checkDynamicKey(table));
  return project as Project;
}
