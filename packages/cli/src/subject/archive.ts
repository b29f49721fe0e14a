import { locate } from "@pymeta/core-metadata-parse";
import type { Result } from "@pymeta/diagnostics";
import {
  type Distribution,
  type DistributionOptions,
  readDistribution,
} from "@pymeta/distribution";
import { findingsAcross, type Source } from "../findings.js";
import { roleOf, type Settings, type Subject } from "./subject.js";

/** The options of `@pymeta/distribution` for these settings. */
export async function optionsFor(
  settings: Settings,
  isInstalled: boolean,
): Promise<DistributionOptions> {
  const { limits, metadataOnly, role } = settings;
  const index = role === "index" ? (await import("@pymeta/distribution/pypi")).PYPI : undefined;
  return { ...limits, metadataOnly, index, role: roleOf(settings, isInstalled) };
}

/** The subject for what was read. `onDisk` gives the path of an installed project's file. */
export async function toSubject(
  path: string,
  { value: distribution, diagnostics }: Result<Distribution>,
  settings: Settings,
  onDisk?: (directory: string, name: string) => string,
): Promise<Subject> {
  const sourceOf = (name: string | undefined): Source => {
    if (name === undefined) return { file: path };
    const directory = distribution?.directory;
    const place =
      onDisk && directory !== undefined
        ? { file: onDisk(directory, name) }
        : { file: path, member: name };
    return { ...place, content: distribution?.sources.get(name), locate };
  };
  let findings = findingsAcross(diagnostics, sourceOf);
  if (!distribution) return { path, findings };

  const { metadata, metadataFile, pyprojectFile } = distribution;
  const source = sourceOf(metadataFile);
  if (settings.crossCheck && pyprojectFile !== undefined) {
    const { crossCheck } = await import("./cross-check.js");
    findings = findings.concat(crossCheck(sourceOf(pyprojectFile), distribution, settings));
  }
  const isEmpty = Object.keys(metadata).length === 0;
  return { path, findings, source, distribution, ...(!isEmpty && { metadata }) };
}

/** Reads an archive that has no path. */
export async function readArchive(
  path: string,
  content: Uint8Array | Blob,
  settings: Settings,
): Promise<Subject> {
  return toSubject(
    path,
    await readDistribution(content, await optionsFor(settings, false)),
    settings,
  );
}
