import { closest, quote } from "@pymeta/diagnostics/internal";
import { isProjectKey, PROJECT_KEYS } from "@pymeta/dynamic-merge/internal";
import type { Path } from "./place.js";

// The names that setup.py, Poetry and core metadata have for a key.
const OTHER_NAMES: readonly [names: RegExp, key: string][] = [
  [/^(?:install-)?requires(?:-dist)?$|^requirements$/, "dependencies"],
  [/^extras(?:-require)?$/, "optional-dependencies"],
  [/^python(?:-requires|-version)?$/, "requires-python"],
  [/^long-description/, "readme"],
  [/^summary$/, "description"],
  [/^license-expression$/, "license"],
  [/^project-urls$/, "urls"],
  [/^console-scripts$/, "scripts"],
];

const OTHER_PLACES: readonly [names: RegExp, hint: string][] = [
  [/^author(?:-email)?$/, 'write authors = [{ name = "...", email = "..." }]'],
  [/^maintainer(?:-email)?$/, 'write maintainers = [{ name = "...", email = "..." }]'],
  [
    /^(?:dev-dependencies|dependency-groups|tests-require)$/,
    "use the top-level table [dependency-groups]",
  ],
  [/^(?:build-backend|backend-path|setup-requires)$/, "it belongs under [build-system]"],
  [
    /^(?:packages|py-modules|package-d\w+|include(?:-package-data)?|exclude|zip-safe)$/,
    "it is a setting of the build backend, and belongs in that backend's table under [tool]",
  ],
];

const URL_KEY =
  /^(?:home-?page|url|repository|documentation|source|changelog|issues|download-url)$/;

function dashed(key: string): string {
  return key.toLowerCase().replaceAll("_", "-");
}

/** A key as TOML needs it written: bare where it can be. */
export function formatKey(key: string): string {
  return /^[\w-]{1,80}$/.test(key) ? key : quote(key);
}

/** A path as a dotted key, such as `project.authors[0].name`. */
export function formatPath(path: Readonly<Path>): string {
  const steps = path.map((step) =>
    typeof step === "number" ? `[${step}]` : `.${formatKey(step)}`,
  );
  return steps.join("").slice(1);
}

/** The hint for a key of `[project]` that stands under another header, if this is one. */
export function strandedHint(key: string): string | undefined {
  if (!isProjectKey(key) && key !== "dynamic") return undefined;
  return `move ${quote(key)} directly under [project], above the header of any other table`;
}

/** The hint for an unknown key that may be a misspelling of a known one. */
export function spellingHint(key: string, known: readonly string[]): string | undefined {
  const meant = closest(dashed(key), known);
  return meant && `write ${quote(meant)}`;
}

/** What to write instead of an unknown key of `[project]`. */
export function projectKeyHint(key: string, value: unknown): string {
  const name = dashed(key);
  if (URL_KEY.test(name)) {
    const url = quote(typeof value === "string" ? value : "https://...");
    return `write ${name === "url" ? "homepage" : key} = ${url} under [project.urls]`;
  }
  const meant = OTHER_NAMES.find(([names]) => names.test(name))?.[1];
  return (
    (meant && `write ${quote(meant)}`) ??
    OTHER_PLACES.find(([names]) => names.test(name))?.[1] ??
    spellingHint(key, [...Object.keys(PROJECT_KEYS), "dynamic"]) ??
    "a tool's own settings belong under [tool]"
  );
}
