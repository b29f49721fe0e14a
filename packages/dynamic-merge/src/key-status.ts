import { isProjectKey, PROJECT_KEYS } from "./keys.js";
import type { Project, ProjectKey } from "./project.js";

/** How much of a key is known without a build: all, its first entries, nothing, or that it is unset. */
export type KeyStatus = "static" | "partial" | "dynamic" | "absent";

/** What may be trusted of a key. With no `[project]` table, every key is dynamic. */
export function keyStatus(project: Project | undefined, key: ProjectKey): KeyStatus {
  if (!isProjectKey(key)) return "absent";
  if (!project) return "dynamic";
  const given = project[key] !== undefined;
  const listed = Array.isArray(project.dynamic) && project.dynamic.includes(key);
  if (!listed) return given ? "static" : "absent";
  return given && PROJECT_KEYS[key].extensible ? "partial" : "dynamic";
}
