import { join } from "node:path";
import { locate } from "@pymeta/core-metadata-parse";
import type { Result } from "@pymeta/diagnostics";
import {
  type Distribution,
  type DistributionOptions,
  readDistribution,
} from "@pymeta/distribution";
import { openDistribution } from "@pymeta/distribution/node";
import { findingsAcross, type Source } from "../findings.js";
import { roleOf, type Settings, type Subject } from "./subject.js";

async function optionsFor(settings: Settings, isInstalled: boolean): Promise<DistributionOptions> {
  const { limits, metadataOnly, role } = settings;
  const index = role === "index" ? (await import("@pymeta/distribution/pypi")).PYPI : undefined;
  return { ...limits, metadataOnly, index, role: roleOf(settings, isInstalled) };
}

async function toSubject(
  path: string,
  { value: distribution, diagnostics }: Result<Distribution>,
  settings: Settings,
): Promise<Subject> {
  const sourceOf = (name: string | undefined): Source => {
    if (name === undefined) return { file: path };
    const directory = distribution?.directory;
    const place =
      directory === undefined ? { file: path, member: name } : { file: join(directory, name) };
    return { ...place, content: distribution?.sources.get(name), locate };
  };
  let findings = findingsAcross(diagnostics, sourceOf);
  if (!distribution) return { path, findings };

  const { metadata, metadataFile, pyprojectFile } = distribution;
  const source = sourceOf(metadataFile);
  if (settings.crossCheck && pyprojectFile !== undefined) {
    const { crossCheck } = await import("./project.js");
    findings = findings.concat(crossCheck(sourceOf(pyprojectFile), metadata, settings));
  }
  const isEmpty = Object.keys(metadata).length === 0;
  return { path, findings, source, distribution, ...(!isEmpty && { metadata }) };
}

/** Reads an archive or an installed project from disk. */
export async function openDistributionAt(
  path: string,
  isInstalled: boolean,
  settings: Settings,
): Promise<Subject> {
  const options = await optionsFor(settings, isInstalled);
  return toSubject(path, await openDistribution(path, options), settings);
}

/** Reads an archive that came with no name. */
export async function readArchive(
  path: string,
  content: Uint8Array,
  settings: Settings,
): Promise<Subject> {
  return toSubject(
    path,
    await readDistribution(content, await optionsFor(settings, false)),
    settings,
  );
}
