import { normalizeLineEnds } from "@pymeta/core-metadata-parse/internal";
import type { Result } from "@pymeta/diagnostics";
import { decodeText, quote, Report } from "@pymeta/diagnostics/internal";
import type { ProjectFragment } from "./project.js";
import type { Provider } from "./provider.js";
import { RULES } from "./rules.js";

/** Where a value stands in a file. */
export interface PatternSettings {
  /** `"version"` by default. */
  key?: "version" | "description" | "requires-python" | "license";
  /** A key of `files`. */
  file: string;
  /**
   * A regular expression in RE2 syntax, with `^` and `$` at each line. The value is its group named
   * `value`, else its first group, else the match. For the version, the default finds `__version__ = "1.2"`.
   */
  pattern?: string;
}

const KEYS: readonly unknown[] = ["version", "description", "requires-python", "license"];
// Other names may be assigned too, as in `__version__ = version = "1.2"`. The string has to be the
// whole value, as `"1.2" + ".dev0"` is not 1.2.
const VERSION_PATTERN = `^(?:\\w+ *= *)*(?:__version__|VERSION)[ \\t]*(?::[^=\\n]*)?=[ \\t]*(?:\\w+ *= *)*["']([^"'\\n]+)["'][ \\t]*(?:[#;]|$)`;

async function findValue(
  settings: PatternSettings,
  files: ReadonlyMap<string, string | Uint8Array>,
): Promise<Result<ProjectFragment>> {
  const report = new Report(RULES);
  const fail = (code: keyof typeof RULES, message: string, hint?: string): Result<never> => {
    report.add(code, message, { hint });
    return report.failure();
  };
  const {
    key = "version",
    file,
    pattern = key === "version" ? VERSION_PATTERN : undefined,
  } = settings ?? {};
  if (!KEYS.includes(key)) {
    const named = typeof key === "string" ? quote(key) : 'a "key" that is no string';
    const hint = `use one of ${KEYS.join(", ")}`;
    return fail("dynamic/invalid-settings", `${named} cannot be found by a pattern`, hint);
  }
  if (typeof file !== "string" || typeof pattern !== "string") {
    const missing = typeof file === "string" ? "pattern" : "file";
    return fail(
      "dynamic/invalid-settings",
      `finding ${quote(key)} needs a string for "${missing}"`,
    );
  }

  // The built-in RegExp can take exponential time on a pattern that a stranger wrote.
  const { RE2JS } = await import("re2js");
  let compiled: ReturnType<typeof RE2JS.compile>;
  try {
    compiled = RE2JS.compile(pattern, RE2JS.MULTILINE);
  } catch {
    const message = `the pattern for ${quote(key)}, ${quote(pattern)}, is not a valid regular expression`;
    return fail(
      "dynamic/invalid-settings",
      message,
      "use RE2 syntax: no backreferences or lookaround",
    );
  }

  const content = files.get(file.replace(/^\.\//, "")) ?? files.get(file);
  if (content === undefined) {
    return fail(
      "dynamic/value-not-found",
      `there is no file ${quote(file)} to read ${quote(key)} from`,
    );
  }
  const matcher = compiled.matcher(
    normalizeLineEnds(decodeText(content).text).replace(/^\ufeff/, ""),
  );
  const group = Object.hasOwn(compiled.namedGroups(), "value")
    ? "value"
    : Math.min(compiled.groupCount(), 1);
  const value = matcher.find() && matcher.group(group);
  if (value) return report.result({ [key]: value });
  if (pattern === VERSION_PATTERN) {
    const message = `${quote(file)} assigns no plain string to __version__ or VERSION`;
    return fail(
      "dynamic/value-not-found",
      message,
      'write __version__ = "1.2", or give a "pattern"',
    );
  }
  const message = `${quote(file)} has no value for ${quote(key)} that matches ${quote(pattern)}`;
  return fail("dynamic/value-not-found", message);
}

/** A provider of one value that a pattern finds in one of `files`, such as `__version__`. */
export function patternProvider(
  settings: PatternSettings,
  files: ReadonlyMap<string, string | Uint8Array>,
): Provider<PatternSettings> {
  return {
    keys: [typeof settings?.key === "string" ? settings.key : "version"],
    settings,
    provide: (given: PatternSettings): Promise<Result<ProjectFragment>> => findValue(given, files),
  };
}
