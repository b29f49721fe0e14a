import { locate } from "@pymeta/core-metadata-parse";
import { readDistribution } from "@pymeta/distribution";
import { PYPI } from "@pymeta/distribution/pypi";
import { findingsAcross, type Source } from "../../../packages/cli/src/findings.js";
import { crossCheck } from "../../../packages/cli/src/subject/project.js";
import { roleOf, type Settings, type Subject } from "../../../packages/cli/src/subject/subject.js";

/** Reads a wheel or an sdist in ranges, so that a large one is never in memory whole. */
export async function readArchive(file: File, settings: Settings): Promise<Subject> {
  const path = file.name;
  const { value: distribution, diagnostics } = await readDistribution(file, {
    role: roleOf(settings),
    index: settings.role === "index" ? PYPI : undefined,
  });
  const sourceOf = (member: string | undefined): Source => ({
    file: path,
    member,
    content: member === undefined ? undefined : distribution?.sources.get(member),
    locate,
  });
  const findings = findingsAcross(diagnostics, sourceOf);
  if (!distribution) return { path, findings };

  const { metadata, metadataFile, pyprojectFile } = distribution;
  const differences = pyprojectFile ? crossCheck(sourceOf(pyprojectFile), metadata, settings) : [];
  return {
    path,
    findings: findings.concat(differences),
    source: sourceOf(metadataFile),
    distribution,
    ...(Object.keys(metadata).length > 0 && { metadata }),
  };
}
