import { FIELDS } from "@pymeta/core-metadata-parse";
import { fieldStatus, keyStatus } from "@pymeta/dynamic-merge";
import { isProjectKey, PROJECT_KEYS } from "@pymeta/dynamic-merge/internal";
import type { Subject } from "../../../packages/cli/src/subject/subject.js";
import type { Statuses } from "./verdict.js";

/** Which keys of a project, or which fields of metadata, a build may still change. */
export function statusesOf({ project, distribution, metadata = {} }: Subject): Statuses {
  if (project) {
    return {
      note: "What each key of [project] tells you without running a build.",
      rows: Object.keys(PROJECT_KEYS)
        .filter(isProjectKey)
        .map((name) => ({ name, status: keyStatus(project.table, name) })),
    };
  }
  const isBuilt = distribution !== undefined && distribution.kind !== "sdist";
  const promise = "promises of each field in the wheels that are built from it.";
  return {
    note: isBuilt
      ? "This distribution is already built, so every field is final."
      : `What this ${distribution ? "sdist" : "text, taken as an sdist's PKG-INFO,"} ${promise}`,
    // These two describe the file, not the project.
    rows: FIELDS.filter(({ key }) => key !== "metadataVersion" && key !== "dynamic").map(
      ({ header, key }) => {
        const status = isBuilt ? "static" : fieldStatus(metadata, header);
        const isAbsent = status === "static" && metadata[key] === undefined;
        return { name: header, status: isAbsent ? "absent" : status };
      },
    ),
  };
}
