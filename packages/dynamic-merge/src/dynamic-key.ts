import { findField } from "@pymeta/core-metadata-parse/internal";
import type { Diagnostic } from "@pymeta/diagnostics";
import { closest, isWorthAHint, quote, Report } from "@pymeta/diagnostics/internal";
import { isProjectKey, keysOfField, PROJECT_KEYS } from "./keys.js";
import { type Code, RULES } from "./rules.js";

/** What to write for a word that is no key: often a field's header, or a key with underscores. */
export function keyHint(word: string, report: Report<Code>): string | undefined {
  if (!isWorthAHint(report)) return undefined;
  const dashed = word.replaceAll("_", "-").toLowerCase();
  const [head = ""] = dashed.split(".", 1);
  const field = findField(dashed === "long-description" ? "Description" : dashed);
  const key = isProjectKey(head)
    ? head
    : ((field && keysOfField(field.header)[0]) ?? closest(dashed, Object.keys(PROJECT_KEYS)));
  return key && `write ${quote(key)}`;
}

function checkListed(
  report: Report<Code>,
  table: Readonly<Record<string, unknown>>,
  key: string,
  path: (string | number)[],
): void {
  if (key === "name") {
    report.add("dynamic/name", '"name" cannot be dynamic', {
      hint: 'remove it from "dynamic", and give the name in [project]',
      path,
    });
  } else if (key === "dynamic") {
    report.add("dynamic/unknown-key", '"dynamic" cannot list itself', { hint: "remove it", path });
  } else if (!isProjectKey(key)) {
    const hint = keyHint(key, report);
    report.add("dynamic/unknown-key", `${quote(key)} is not a key of [project]`, { hint, path });
  } else if (table[key] !== undefined && !PROJECT_KEYS[key].extensible) {
    report.add("dynamic/static-and-dynamic", `${quote(key)} is both static and dynamic`, {
      hint: 'remove its value, or remove it from "dynamic"',
      path,
    });
  }
}

/**
 * Every breach of the rules of `dynamic` in a `[project]` table, its type included, with paths that
 * start at `"project"`. A missing `version` is one; a missing `name` is left to the caller.
 */
export function checkDynamicKey(project: object): Diagnostic[] {
  const table = project as Readonly<Record<string, unknown>>;
  const report = new Report(RULES);
  const { dynamic = [] } = table;
  const listed = new Set<string>();
  if (Array.isArray(dynamic)) {
    for (const [index, key] of dynamic.entries()) {
      const path = ["project", "dynamic", index];
      if (typeof key !== "string") {
        const hint = 'write the name of a key, as in "version"';
        report.add("dynamic/invalid-type", 'an entry of "dynamic" is not a string', { hint, path });
      } else if (listed.has(key)) {
        const message = `${quote(key)} is already listed in "dynamic"`;
        report.add("dynamic/repeated-key", message, { hint: "remove it", path });
      } else {
        listed.add(key);
        checkListed(report, table, key, path);
      }
    }
  } else {
    const meant = typeof dynamic === "string" ? dynamic : "version";
    listed.add(meant);
    report.add("dynamic/invalid-type", '"dynamic" is not an array', {
      hint: `write dynamic = [${quote(meant)}]`,
      path: ["project", "dynamic"],
    });
  }
  if (table.version === undefined && !listed.has("version")) {
    report.add("dynamic/missing-version", '"version" is neither given nor listed in "dynamic"', {
      hint: 'write version = "1.0", or list "version" in "dynamic"',
      path: ["project"],
    });
  }
  return report.diagnostics;
}
