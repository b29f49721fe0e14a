import type { CoreMetadata } from "@pymeta/core-metadata-parse";
import type { Result } from "@pymeta/diagnostics";
import { quote } from "@pymeta/diagnostics/internal";
import { keyStatus } from "./key-status.js";
import { PROJECT_KEYS } from "./keys.js";
import { meaningOf } from "./meaning.js";
import { Merger } from "./merger.js";
import type { Project, ProjectKey } from "./project.js";
import { callProvider, type Provider } from "./provider.js";
import { SdistPromises } from "./sdist-promises.js";

/** What is being built, and what the build tool supports. */
export interface ResolveDynamicOptions {
  /** `"wheel"` by default. An sdist gets no value that varies, as it would promise it to every wheel. */
  target?: "sdist" | "wheel";
  /** The `PKG-INFO` of the sdist that is being built from. What it promises wins over providers. */
  sdist?: CoreMetadata;
  /** The keys that the tool can add to when they are also static; by default all that PEP 808 allows. */
  extensible?: readonly ProjectKey[];
}

/** A project with nothing left to compute, and how to write its core metadata. */
export interface ResolvedProject {
  project: Project;
  /** The names for `Dynamic` headers: the fields of the keys that vary. */
  dynamic: string[];
  /** Present when a key that varies has fixed entries too, which no earlier version can promise. */
  metadataVersion?: "2.6";
}

function checkSupport(merger: Merger, project: Project, extensible: readonly ProjectKey[]): void {
  for (const key of merger.listed.keys()) {
    if (keyStatus(project, key) !== "partial" || extensible.includes(key)) continue;
    const message = `this build tool cannot add to the static entries of ${quote(key)}`;
    const hint = 'remove its static value, or remove it from "dynamic"';
    merger.report.add("dynamic/cannot-extend", message, { hint, path: merger.pathOf(key) });
  }
}

function readSdist(
  merger: Merger,
  project: Project,
  sdist: CoreMetadata,
): SdistPromises | undefined {
  for (const key of ["name", "version"] as const) {
    const [ours, theirs = ""] = [project[key], sdist[key]];
    if (key === "version" && typeof ours !== "string") continue;
    if (meaningOf(key, String(ours)) === meaningOf(key, theirs)) continue;
    merger.report.add(
      "dynamic/other-project",
      `the sdist is of ${quote(theirs)}, not of ${quote(String(ours))}`,
      {
        hint: "pass the PKG-INFO that lies beside this pyproject.toml",
        path: ["project", key],
      },
    );
    return undefined;
  }
  const promises = new SdistPromises(sdist, project);
  for (const key of merger.listed.keys()) {
    if (!merger.allows(key)) continue;
    const value = promises.value(key);
    if (value !== undefined || promises.status(key) !== "dynamic") merger.add(key, value);
    // The entries that a provider has yet to add keep the key dynamic.
    if (promises.status(key) === "dynamic") merger.provided.delete(key);
  }
  return promises;
}

function reportUnprovided(merger: Merger, answered: ReadonlySet<ProjectKey>): void {
  for (const key of merger.listed.keys()) {
    if (merger.provided.has(key) || answered.has(key) || !merger.allows(key)) continue;
    merger.report.add("dynamic/not-provided", `${quote(key)} is dynamic, but nothing provides it`, {
      hint: 'set up a provider for it, or give it statically and remove it from "dynamic"',
      path: merger.pathOf(key),
    });
  }
}

/** Runs the providers in order, and merges what they return. Every dynamic key has to be provided. */
export async function resolveDynamic(
  project: Project,
  providers: readonly Provider[],
  { target = "wheel", sdist, extensible }: ResolveDynamicOptions = {},
): Promise<Result<ResolvedProject>> {
  const merger = new Merger(project);
  const { report } = merger;
  if (!merger.usable) return report.failure();
  if (extensible) checkSupport(merger, project, extensible);
  const promises = sdist && readSdist(merger, project, sdist);
  const varying = new Set<ProjectKey>();
  // A key whose provider failed, or gave a bad value, has its diagnostic already.
  const answered = new Set<ProjectKey>();
  const known = merger.project();
  const fixed = new Set(
    [...merger.listed.keys()].filter((key) => PROJECT_KEYS[key].extensible && known[key]),
  );

  for (const provider of providers) {
    const wanted: ProjectKey[] = [];
    for (const key of provider.keys) {
      const status = merger.allows(key) && (promises?.status(key) ?? "dynamic");
      if (!status || status === "static") continue;
      if (!provider.varies?.includes(key)) {
        if (PROJECT_KEYS[key].extensible) fixed.add(key);
        if (status === "dynamic") wanted.push(key);
      } else if (key === "version") {
        const message = '"version" cannot differ between an sdist and its wheels';
        const hint = 'remove it from the provider\'s "varies"';
        report.add("dynamic/version-varies", message, { hint, path: merger.pathOf(key) });
        answered.add(key);
      } else {
        varying.add(key);
        if (target === "sdist") merger.add(key, undefined);
        else wanted.push(key);
      }
    }
    if (wanted.length === 0) continue;
    const values = await callProvider(merger, provider);
    for (const key of wanted) {
      if (values && !Object.hasOwn(values, key)) continue;
      if (values) merger.add(key, promises ? promises.restrict(key, values[key]) : values[key]);
      if (!values || values[key] !== undefined) answered.add(key);
    }
  }
  reportUnprovided(merger, answered);

  const fields = [...varying].flatMap((key) => PROJECT_KEYS[key].fields);
  const partial = [...varying].some((key) => fixed.has(key) && PROJECT_KEYS[key].fields.length > 0);
  return report.result({
    project: merger.project(),
    dynamic: [...new Set(fields)],
    ...(partial && { metadataVersion: "2.6" as const }),
  });
}
