import { parseRequirement } from "@pymeta/dependency-specifiers";
import type { Result } from "@pymeta/diagnostics";
import { quote, Report } from "@pymeta/diagnostics/internal";
import { isValidName, normalizeName } from "@pymeta/name-normalization";
import { formatVersion, parseVersion, type Version } from "@pymeta/version-specifiers";
import type { ProjectFragment } from "./project.js";
import type { Provider } from "./provider.js";
import { type Code, RULES } from "./rules.js";
import { hasShape } from "./shape.js";

/** The requirements to pin. */
export interface PinSettings {
  /**
   * Requirements such as `"torch=={exact}"`. `{exact}` is the installed version, `{public}` that
   * without its local label, and `{major}`, `{minor}` and `{patch}` are its first numbers.
   */
  pins: string[];
  /** The extra that gets the pins, in place of `dependencies`. */
  extra?: string;
}

function fill(template: string, version: Version): string {
  const { local: _, ...publicVersion } = version;
  const [major = 0, minor = 0, patch = 0] = version.release;
  const parts = {
    exact: formatVersion(version),
    public: formatVersion(publicVersion),
    major: version.epoch ? `${version.epoch}!${major}` : major,
    minor,
    patch,
  };
  return template.replace(/\{(exact|public|major|minor|patch)\}/g, (_, part: keyof typeof parts) =>
    String(parts[part]),
  );
}

function pin(
  report: Report<Code>,
  key: string,
  template: string,
  installed: ReadonlyMap<string, string>,
): string {
  const failure = `cannot pin ${quote(template)} in ${quote(key)}`;
  const [name = ""] = /[\w.-]+/.exec(template) ?? [];
  const text = installed.get(normalizeName(name));
  const version = text === undefined ? undefined : parseVersion(text).value;
  if (!version) {
    const reason =
      text === undefined ? "is not installed" : `has the invalid version ${quote(text)}`;
    report.add("dynamic/value-not-found", `${failure}: ${quote(name)} ${reason}`, {
      hint: text === undefined ? 'add it to "requires" in [build-system]' : undefined,
    });
    return template;
  }
  const pinned = fill(template, version);
  if (!parseRequirement(pinned).ok) {
    const message = `${failure}: ${quote(pinned)} is not a valid requirement`;
    report.add("dynamic/invalid-settings", message, {
      hint: 'write it as "name=={exact}", "name>={public}" or "name=={major}.{minor}.*"',
    });
  }
  return pinned;
}

/** A provider of requirements on the versions in `installed`, by project name. Its key varies. */
export function pinProvider(
  settings: PinSettings,
  installed: ReadonlyMap<string, string>,
): Provider<PinSettings> {
  const key = settings?.extra === undefined ? "dependencies" : "optional-dependencies";
  const provide = (given: PinSettings): Result<ProjectFragment> => {
    const report = new Report(RULES);
    const { pins, extra } = given ?? {};
    const validExtra = extra === undefined || (typeof extra === "string" && isValidName(extra));
    if (!hasShape(pins, "array of strings") || !validExtra) {
      const message = `pinning ${quote(key)} needs "pins", an array of strings, and a valid name for any "extra"`;
      report.add("dynamic/invalid-settings", message, { hint: 'write pins = ["torch=={exact}"]' });
      return report.failure();
    }
    const versions = new Map(
      Array.from(installed, ([name, version]) => [normalizeName(name), version]),
    );
    const pinned = pins.map((template) => pin(report, key, template, versions));
    if (!report.ok) return report.failure();
    return report.result({ [key]: extra === undefined ? pinned : { [extra]: pinned } });
  };
  return { keys: [key], varies: [key], settings, provide };
}
