import type { Result } from "@pymeta/diagnostics";
import { isTable, quote } from "@pymeta/diagnostics/internal";
import type { Merger } from "./merger.js";
import type { Project, ProjectFragment, ProjectKey } from "./project.js";

/** What a provider returns: values, or a result when it has diagnostics of its own. */
export type Provided = ProjectFragment | Result<ProjectFragment>;

/** A function of the build tool that computes dynamic keys, with what is known of it beforehand. */
export interface Provider<Settings = unknown> {
  /** The keys that it provides. */
  keys: readonly ProjectKey[];
  /** Those of its keys whose values can differ between an sdist and a wheel; none by default. */
  varies?: readonly ProjectKey[];
  /** Handed to `provide`, such as a table under `[tool]`. */
  settings?: Settings;
  /** Computes the keys. `project` is a copy of the project so far. */
  provide(settings: Settings, project: Project): Provided | Promise<Provided>;
}

function describeThrown(thrown: unknown): string {
  const message =
    typeof thrown === "object" && thrown && "message" in thrown ? thrown.message : thrown;
  return typeof message === "string" ? quote(message) : "it gave no message";
}

/** The values that a provider returns, or `undefined` once its failure is reported. */
export async function callProvider(
  merger: Merger,
  provider: Provider,
): Promise<Record<string, unknown> | undefined> {
  const { report } = merger;
  const path = merger.pathOf(provider.keys[0] ?? "");
  const fail = (what: string, hint?: string): undefined => {
    const message = `the provider of ${provider.keys.map(quote).join(", ")} ${what}`;
    report.add("dynamic/provider-failed", message, { hint, path });
  };

  let values: unknown;
  try {
    const returned = await provider.provide(provider.settings, merger.project());
    values = returned;
    if (isTable(returned) && "ok" in returned) {
      const { ok, value, diagnostics } = returned as Result<ProjectFragment>;
      report.adopt(diagnostics.map((one) => (one.path || one.file ? one : { ...one, path })));
      if (!ok)
        return diagnostics.some((one) => one.severity === "error") ? undefined : fail("failed");
      values = value;
    }
  } catch (thrown) {
    return fail(`threw: ${describeThrown(thrown)}`);
  }
  if (!isTable(values))
    return fail("returned no table", 'return the keys, as in { version: "1.2" }');
  for (const key of Object.keys(values)) {
    if (provider.keys.includes(key as ProjectKey)) continue;
    fail(`returned ${quote(key)}, which it does not declare`, 'add it to the provider\'s "keys"');
  }
  return values;
}
