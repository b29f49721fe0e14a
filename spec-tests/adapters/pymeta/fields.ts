import type { CoreMetadata } from "@pymeta/core-metadata-parse";
import type { Result } from "@pymeta/diagnostics";
import { toMetadataJson } from "@pymeta/metadata-json";

/** Core metadata in the shape that the operation `metadata.parse` describes. */
export function fieldsOf(metadata: CoreMetadata): unknown {
  return {
    ...toMetadataJson({ ...metadata, unparsed: [] }).value,
    project_url: metadata.projectUrls?.map(({ label, url }) => [label, url]),
  };
}

/** Runs a second step on the value of a first that succeeded, keeping the warnings of both. */
export function andThen<A, B>(first: Result<A>, next: (value: A) => Result<B>): Result<B> {
  if (!first.ok) return { ...first, value: undefined };
  const second = next(first.value);
  return { ...second, diagnostics: [...first.diagnostics, ...second.diagnostics] };
}
