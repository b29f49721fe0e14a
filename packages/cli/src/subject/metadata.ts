import { type CoreMetadata, locate, parseCoreMetadata } from "@pymeta/core-metadata-parse";
import { validateCoreMetadata } from "@pymeta/core-metadata-validate";
import type { Result, Role } from "@pymeta/diagnostics";
import { findingsIn, type Source } from "../findings.js";
import { roleOf, type Settings, type Subject } from "./subject.js";

/** Checks metadata by the rules of the role, which for `index` include PyPI's. */
export async function validate(
  metadata: CoreMetadata,
  settings: Settings,
  role: Role,
): Promise<Result<CoreMetadata>> {
  const { maxDepth } = settings.limits;
  if (settings.role !== "index") return validateCoreMetadata(metadata, { role, maxDepth });
  const { validateForPypi } = await import("@pymeta/core-metadata-validate/pypi");
  return validateForPypi(metadata, { maxDepth });
}

/** Reads a file of core metadata, in the header form or the JSON form. */
export async function readMetadata(
  path: string,
  content: Uint8Array,
  isJson: boolean,
  settings: Settings,
): Promise<Subject> {
  const role = roleOf(settings);
  const json = isJson ? await import("@pymeta/metadata-json") : undefined;
  const read = json?.fromMetadataJson ?? parseCoreMetadata;
  const source: Source = { file: path, content, locate: json?.locate ?? locate };

  const { value: written, diagnostics } = read(content, { role, ...settings.limits });
  if (!written) return { path, findings: findingsIn(source, diagnostics) };
  const checked = await validate(written, settings, role);
  const findings = findingsIn(source, diagnostics.concat(checked.diagnostics));
  return { path, findings, metadata: checked.value, written, source };
}
