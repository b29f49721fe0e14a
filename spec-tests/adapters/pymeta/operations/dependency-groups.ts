import { resolveDependencyGroup, validateDependencyGroups } from "@pymeta/dependency-groups";
import type { Role } from "@pymeta/diagnostics";
import { type Operations, replyOf } from "../operation.js";

export const operations: Operations = {
  "groups.resolve": ({ groups, name }: { groups: unknown; name: string }, role: Role) =>
    replyOf(resolveDependencyGroup(groups, name, { role }), (requirements) => requirements),
  "groups.validate": ({ groups }: { groups: unknown }, role: Role) =>
    replyOf(validateDependencyGroups(groups, { role }), Object.keys),
};
