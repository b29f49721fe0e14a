import { isDeepStrictEqual } from "node:util";
import type { Project } from "@pymeta/dynamic-merge";
import { parsePyproject } from "@pymeta/pyproject";
import type { Plan } from "./plan.js";
import { addKey, removeItems, setKey } from "./toml-edit.js";

function documentOf(text: string): Record<string, unknown> | undefined {
  // The copy has ordinary prototypes, like the expected value that it is compared with.
  return structuredClone(
    parsePyproject(text, { maxBytes: Number.POSITIVE_INFINITY }).value?.document,
  );
}

/** The text with the changes made, or `undefined` if the result would mean anything else. */
export function rewrite(
  text: string,
  project: Project,
  changes: Plan["changes"],
): string | undefined {
  let result = text;
  const { license, "license-files": patterns, classifiers } = changes;
  if (license) result = setKey(result, "license", license);
  if (patterns) {
    result = project["license-files"]
      ? setKey(result, "license-files", patterns)
      : addKey(result, "license-files", patterns, "license");
  }
  if (classifiers) {
    const kept = new Set(classifiers);
    const dropped = (project.classifiers ?? []).flatMap((one, index) =>
      kept.has(one) ? [] : [index],
    );
    result = removeItems(result, "classifiers", new Set(dropped));
  }
  for (const key of ["import-names", "import-namespaces"] as const) {
    const names = changes[key];
    if (names) result = addKey(result, key, names);
  }

  const before = documentOf(text);
  const expected = { ...before, project: { ...(before?.project as Project), ...changes } };
  return isDeepStrictEqual(documentOf(result), expected) ? result : undefined;
}
