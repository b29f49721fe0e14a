import type { Role } from "@pymeta/diagnostics";
import { type EntryPoint, formatEntryPoints, parseEntryPoints } from "@pymeta/entry-points";
import { type Content, contentOf, type Operations, replyOf } from "../operation.js";

export const operations: Operations = {
  "entry-points.parse": ({ content }: { content: Content }, role: Role) =>
    replyOf(parseEntryPoints(contentOf(content), { role }), (entryPoints) =>
      entryPoints.map(({ group, name, module, attribute = null, extras = [] }) => ({
        group,
        name,
        module,
        attribute,
        extras,
      })),
    ),
  "entry-points.format": ({ entry_points }: { entry_points: EntryPoint[] }, role: Role) =>
    replyOf(formatEntryPoints(entry_points, { role }), (text) => text),
};
