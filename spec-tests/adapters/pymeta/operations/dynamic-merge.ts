import { parseCoreMetadata } from "@pymeta/core-metadata-parse";
import {
  compareSdistToWheel,
  fieldStatus,
  keyStatus,
  mergeDynamic,
  type Project,
  type ProjectFragment,
  type ProjectKey,
  resolveDynamic,
} from "@pymeta/dynamic-merge";
import { projectToCoreMetadata } from "@pymeta/pyproject";
import { andThen, fieldsOf } from "../fields.js";
import { type Content, contentOf, type Operations, replyOf } from "../operation.js";

interface Build {
  project: Project;
  provided: Record<string, unknown>;
  varies?: ProjectKey[];
  extensible?: ProjectKey[];
  target: "sdist" | "wheel";
}

function fragmentOf(provided: Build["provided"]): ProjectFragment {
  return Object.fromEntries(
    Object.entries(provided).map(([key, value]) => [key, value ?? undefined]),
  );
}

export const operations: Operations = {
  "dynamic.check": ({ project }: { project: Project }) => replyOf(mergeDynamic(project, {})),
  "dynamic.key-status": ({ project, key }: { project?: Project; key: ProjectKey }) => ({
    ok: true,
    value: keyStatus(project, key),
  }),
  "dynamic.merge": ({ project, provided }: Build) =>
    replyOf(mergeDynamic(project, fragmentOf(provided)), (merged) => merged),
  "dynamic.build": async ({ project, provided, varies, extensible, target }: Build) => {
    const keys = Object.keys(provided) as ProjectKey[];
    const provider = { keys, varies, provide: (): ProjectFragment => fragmentOf(provided) };
    const resolved = await resolveDynamic(project, [provider], { target, extensible });
    return replyOf(
      andThen(resolved, (value) => projectToCoreMetadata(value.project, value)),
      fieldsOf,
    );
  },
  "dynamic.field-status": ({ sdist, field }: { sdist: Content; field: string }) =>
    replyOf(parseCoreMetadata(contentOf(sdist)), (metadata) => fieldStatus(metadata, field)),
  "dynamic.compare": ({ sdist, wheel }: { sdist: Content; wheel: Content }) =>
    replyOf(
      andThen(parseCoreMetadata(contentOf(sdist)), (promised) =>
        andThen(parseCoreMetadata(contentOf(wheel)), (built) =>
          compareSdistToWheel(promised, built),
        ),
      ),
    ),
};
