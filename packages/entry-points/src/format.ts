import type { Result } from "@pymeta/diagnostics";
import type { EntryPoint } from "./model.js";
import { type EntryPointOptions, validateEntryPoints } from "./validate.js";

/**
 * Writes an `entry_points.txt`, each group where it first appears. It checks as `publisher` by
 * default and writes nothing after an error, so no string can add a line or a section.
 */
export function formatEntryPoints(
  entryPoints: readonly EntryPoint[],
  { role = "publisher" }: EntryPointOptions = {},
): Result<string> {
  const { ok, value, diagnostics } = validateEntryPoints(entryPoints, { role });
  if (!ok) return { ok, value: undefined, diagnostics };
  const sections = new Map<string, string>();
  for (const { group, name, module, attribute, extras } of value) {
    const reference = attribute ? `${module}:${attribute}` : module;
    const line = `${name} = ${reference}${extras ? ` [${extras.join(",")}]` : ""}\n`;
    sections.set(group, (sections.get(group) ?? `[${group}]\n`) + line);
  }
  return { ok, value: [...sections.values()].join("\n"), diagnostics };
}
