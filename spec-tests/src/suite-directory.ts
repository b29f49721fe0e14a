import { cpSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { show } from "./escape.js";
import { loadCheck, readChecked } from "./schemas.js";
import { listJsonFiles, loadSuite, SUITE_ROOT, type Suite, specOf } from "./suite.js";
import { UsageError } from "./usage-error.js";

const DATA = ["cases", "rules", "operations"];

function checkPatterns(id: string, accept: unknown): void {
  JSON.stringify(accept, (key: string, value: unknown): unknown => {
    try {
      if (key === "$pattern" && typeof value === "string") new RegExp(value, "u");
    } catch {
      throw new UsageError(`the case ${id} has the invalid pattern ${show(value)}`);
    }
    return value;
  });
}

/** Reads a copied or extended suite, which must be whole and fit the schemas. */
export function openSuite(root: string): Suite {
  for (const kind of DATA) {
    if (!existsSync(join(root, kind))) {
      throw new UsageError(`${show(root)} has no folder "${kind}"; make a suite with --copy`);
    }
    const check = loadCheck(kind);
    for (const file of listJsonFiles(join(root, kind))) readChecked(file, check);
  }
  const suite = loadSuite(root);
  const rules = new Set(suite.specs.flatMap((spec) => spec.rules.map((rule) => rule.id)));
  const operations = new Set(suite.operations.map((operation) => operation.name));
  const seen = new Set<string>();
  for (const { id, rule, operation, accept } of suite.cases) {
    if (seen.has(id)) throw new UsageError(`two cases have the id ${id}`);
    seen.add(id);
    if (!suite.specs.some((spec) => spec.id === specOf(id))) {
      throw new UsageError(`the case ${id} needs the file rules/${specOf(id)}.json`);
    }
    if (!rules.has(rule)) throw new UsageError(`the case ${id} names the unknown rule ${rule}`);
    if (!operations.has(operation)) {
      throw new UsageError(`the case ${id} names the unknown operation ${show(operation)}`);
    }
    checkPatterns(id, accept);
  }
  return suite;
}

/** Copies the suite out as plain files. */
export function copySuite(target: string): void {
  // Copying over an older copy would leave twice each case that has moved to another file.
  if (existsSync(target) && readdirSync(target).length > 0) {
    throw new UsageError(`${show(target)} is not empty; name a new directory`);
  }
  for (const name of [...DATA, "schema", "README.md", "LICENSE"]) {
    const source = join(SUITE_ROOT, name);
    if (existsSync(source)) cpSync(source, join(target, name), { recursive: true });
  }
}
